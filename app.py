"""The dashboard. `python app.py` serves it; a WSGI server takes `app:server`, and a Celery worker `app:celery`."""

from typing import TYPE_CHECKING

# In a checkout this file stands alone; installed, it is part of the package `wvp`.
if TYPE_CHECKING or not __package__:
    from components.cli import main
    from components.server import create_app
else:
    from .components.cli import main
    from .components.server import create_app

if __name__ == "__main__":
    main(prog_name="python app.py")
# The process of a long computation imports the main script again, under this name.
elif __name__ != "__mp_main__":
    app = create_app()
    server = app.server
    celery = server.extensions.get("celery")
