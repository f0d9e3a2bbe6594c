"""Restore the project that a package carries."""

import contextlib
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath

from calcdoc.archive import names
from calcdoc.archive.reader import Archive
from calcdoc.errors import CalcdocError


def extract(archive: Archive, folder: Path) -> list[str]:
    """Returns the names of the files written."""
    archive.require_intact()
    write_files(folder, archive.files, archive.manifest.folders)
    return list(archive.files)


@contextlib.contextmanager
def restored(archive: Archive) -> Iterator[Path]:
    """The project file, with the project's other files, in a folder that lasts meanwhile."""
    with tempfile.TemporaryDirectory(prefix="calcdoc-") as folder:
        write_files(Path(folder), archive.files, archive.manifest.folders)
        yield Path(folder, archive.manifest.project_file)


def write_files(folder: Path, files: Mapping[str, bytes], folders: Iterable[str]) -> None:
    """Write all of them or none, inside `folder`, through no link and over nothing."""
    folders = list(folders)
    names.check(files, folders, "nothing was written")
    above = {str(parent) for name in [*files, *folders] for parent in PurePosixPath(name).parents}
    inner = [folder / name for name in sorted({*above, *folders} - {"."})]
    made: list[Path] = []
    try:
        _require_room(folder, inner, [folder / name for name in files])
        for each in [*reversed(folder.parents), folder, *inner]:
            if not each.is_dir():
                each.mkdir()
                made.append(each)
        written: set[str] = set()
        for name, content in files.items():
            path = folder / name
            if names.folded(name) in written and path.exists():
                continue  # The same file by another spelling, on a system that ignores case.
            with path.open("xb") as file:
                made.append(path)
                file.write(content)
            written.add(names.folded(name))
    except BaseException as error:
        for each in reversed(made):
            with contextlib.suppress(OSError):
                each.rmdir() if each.is_dir() else each.unlink()
        if isinstance(error, OSError):
            raise CalcdocError(
                f"cannot write {error.filename or folder}: {error.strerror}. Nothing was written."
            ) from None
        raise


def _require_room(folder: Path, folders: list[Path], files: list[Path]) -> None:
    def refuse(path: Path, why: str) -> CalcdocError:
        return CalcdocError(f"{path} {why}, so nothing was written. Extract to a new folder.")

    for each in [folder, *folders]:
        if each != folder and each.is_symlink():
            raise refuse(each, "is a link")
        if os.path.lexists(each) and not each.is_dir():
            raise refuse(each, "is not a folder")
        if not each.resolve().is_relative_to(folder.resolve()):
            raise refuse(each, "is a link")  # A junction, on Windows
    for each in files:
        if os.path.lexists(each):
            raise refuse(each, "already exists")
