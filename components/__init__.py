"""All that a person sees or types."""

import os

# Our matrices are small, and on a busy machine numpy's threads wait for each other longer than they compute.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
