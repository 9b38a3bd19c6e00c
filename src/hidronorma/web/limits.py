"""What one upload and one check may take."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    upload_bytes: int = 200_000_000  # A workspace's files together, unpacked.
    workbook_bytes: int = 500_000_000  # The sheets of one workbook, unpacked.
    files: int = 500
    upload_seconds: float = 120
    answers_bytes: int = 20_000_000
    check_seconds: float = 180
    idle_seconds: float = 4 * 3600  # An open tab keeps its workspace alive.
    workspaces: int = 40
    runs: int = 6  # The checks that a workspace keeps.
