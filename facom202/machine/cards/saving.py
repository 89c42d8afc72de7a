"""Writing a file whole or not at all, and never over another unless asked to."""

import contextlib
import errno
import os
import shutil


def save(path: str, content: bytes, force: bool) -> None:
    """Raises OSError, naming `path`."""
    try:
        if os.path.isdir(path):
            raise OSError(errno.EISDIR, "this is a folder; name a file in it")
        if os.path.exists(path) and not os.path.isfile(path):
            # A device or a pipe is written to, not replaced.
            with open(path, "wb") as device:
                device.write(content)
        else:
            _save_file(os.path.realpath(path), content, force)
    except FileExistsError:
        raise OSError(errno.EEXIST, "the file exists; --force replaces it", path) from None
    except OSError as error:
        raise OSError(error.errno, error.strerror, path) from None


def _save_file(path: str, content: bytes, force: bool) -> None:
    draft = os.path.join(os.path.dirname(path), f".facom202-{os.urandom(8).hex()}")
    try:
        with open(draft, "xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if not force:
            _place_new(draft, path)
            return
        with contextlib.suppress(FileNotFoundError):
            shutil.copymode(path, draft)
        os.replace(draft, path)
    finally:
        with contextlib.suppress(FileNotFoundError):
            os.remove(draft)


def _place_new(draft: str, path: str) -> None:
    """A link cannot be made over a file, even one that appeared a moment ago."""
    try:
        os.link(draft, path)
    except OSError:
        # Some file systems, such as a memory stick's, have no links.
        if os.path.lexists(path):
            raise FileExistsError from None
        os.replace(draft, path)
