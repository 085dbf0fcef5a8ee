"""The dashboard. `python app.py` serves it; a WSGI server takes `app:server`."""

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
else:
    app = create_app()
    server = app.server
