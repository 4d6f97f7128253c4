"""Take the needed members out of a dataset's zip archives."""

import re
import zipfile
from pathlib import Path

from tachogram.atomic import write_bytes
from tachogram.datasets.download import sha256
from tachogram.datasets.web import LARGEST_FILE_BYTES, FetchError


def unpack(archives: list[Path], members: str) -> dict[str, str]:
    """Write the members beside their archives, and return their hashes.

    The same files may be packed in many ways, so it is their hashes that identify the dataset.
    """
    hashes = {}
    for path in archives:
        try:
            with zipfile.ZipFile(path) as archive:
                for item in archive.infolist():
                    match = re.fullmatch(members, item.filename)
                    if match and item.file_size < LARGEST_FILE_BYTES:
                        content = archive.read(item)
                        hashes[match[1]] = sha256(content)
                        target = path.parent / match[1]
                        if not target.is_file() or target.read_bytes() != content:
                            write_bytes(target, content)
        except zipfile.BadZipFile as error:
            raise FetchError(f"{path.name} is not a complete zip archive ({error})") from None
    if not hashes:
        raise FetchError("its archives hold none of the files needed")
    return dict(sorted(hashes.items()))
