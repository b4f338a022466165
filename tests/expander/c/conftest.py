import shutil

import pytest


@pytest.fixture(autouse=True)
def answers_folder(tmp_path_factory, monkeypatch):
    """Keeps compilers' answers out of the user's own cache, and each test's from the others."""
    home = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("XDG_CACHE_HOME", str(home))
    return home / "xcpp" / "answers"


@pytest.fixture
def need():
    def skip_without(*programs):
        for program in programs:
            if not shutil.which(program):
                pytest.skip(f"{program} is not installed")

    return skip_without
