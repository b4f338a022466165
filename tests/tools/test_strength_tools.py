"""tools/strength must not flatter the suite: it finds faults, and excuses only what it is told."""

import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).parents[2]

needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs fork and a limit on memory")

SOURCE = """\
def cost(n: int | None):
    budget.spend(1 + n)
    return n + 1


def other(n):
    budget.spend(2 + n)
"""

# In a process of its own, as a trial refuses to start once the real expander is imported.
TRIALS = """\
import sys
from pathlib import Path
from tools.strength import modules, trial

package = modules.read_package()
bench = trial.Bench(Path(sys.argv[1]), package, Path(sys.argv[2]))
named = {module.name: module for module in package}
for name, old, new in (
    ("expressions.operators", "operator.add", "operator.sub"),
    ("expressions.operators", "operator.mul", "operator.sub"),
    ("expressions.operators", "in_range(ON_INTS", "sum(iter(int, 1)) or in_range(ON_INTS"),
    ("expressions.operators", "in_range(ON_INTS", "bytearray(2**31) and in_range(ON_INTS"),
    ("expressions.operators", "import math", "import no_such_module"),
    ("expressions.calculator", "if re.search(OCTAL", "if not re.search(OCTAL"),
    ("__init__", 'choice == "plain"', 'choice == "plain" or 1 / 0'),
):
    text = named[name].text
    kill = bench.try_text(named[name], text.replace(old, new), text.index(old))
    print(kill and kill.kind)
import xcpp.xc
bench.try_text(named[name], text, 0)
"""


@pytest.fixture
def strength(monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    from tools.strength import exclusions, modules, score

    return SimpleNamespace(
        Exclusion=lambda **fields: exclusions.Exclusion(kind="any", reason="any", **fields),
        load=exclusions.load,
        read_package=modules.read_package,
        module=modules.Module("m", SOURCE),
        Score=score.Score,
    )


def mutant(module, old, new, operator="Any"):
    offset = SOURCE.index(old)
    line = module.line(module.line_number(offset)).replace(old, new)
    return SimpleNamespace(module=module, offset=offset, line=line, operator=operator)


def run_trials(folder, case):
    for name in ("bench", "suite"):
        (folder / name).mkdir()
    (folder / "suite/a.xcpp.yaml").write_text(f"cases: [{{name: adds, {case}}}]")
    command = [sys.executable, "-c", TRIALS, folder / "bench", folder / "suite"]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


@needs_linux
def test_a_trial_judges_the_scratch_interpreter_and_stops_runaways(tmp_path):
    run = run_trials(tmp_path, "input: '@(010 + 1)', expected: '11', says: XC9010")
    verdicts = ["mismatch", "None", "runaway", "rejected", "import", "unsaid", "None"]
    assert run.stdout.split() == verdicts
    assert "would not be imported from the scratch copy" in run.stderr


@needs_linux
def test_a_case_that_fails_without_a_mutant_kills_nothing(tmp_path):
    run = run_trials(tmp_path, "input: '@(2 + 1)', expected: '4'")
    assert not run.stdout
    assert "the unmutated copy fails a.xcpp.yaml::adds" in run.stderr


@pytest.mark.parametrize(
    ("fields", "is_excused"),
    [
        ({"scopes": ["m.cost"]}, True),
        ({"scopes": ["m.other"]}, False),
        ({"code": ["budget.spend(..."]}, True),
        ({"code": ["return ..."]}, False),
        ({"code": ["budget.spend(..."], "scopes": ["m.other"]}, False),
        ({"mutants": ["1*n"]}, True),
        ({"mutants": ["1 - n"]}, False),
        ({"operators": ["Any"]}, True),
        ({"operators": ["Another"]}, False),
        ({"scopes": ["m"], "unless": ["*"]}, False),
    ],
)
def test_each_field_narrows_an_exclusion(strength, fields, is_excused):
    changed = mutant(strength.module, "+ n)", "* n)")
    assert strength.Exclusion(**fields).excuses(changed) is is_excused


def test_an_exclusion_names_its_parts_that_are_gone(strength):
    exclusion = strength.Exclusion(scopes=["m.cost", "m.gone"], code=["return n", "2 + n"])
    assert exclusion.stale_parts([strength.module]) == ["m.gone", "2 + n"]


def test_every_exclusion_has_a_reason_and_a_limit(strength):
    exclusions = strength.load()
    assert exclusions
    assert all(
        entry.reason and (entry.scopes or entry.code or entry.mutants) for entry in exclusions
    )


def test_the_exclusions_follow_the_code(strength):
    modules = strength.read_package()
    assert [part for entry in strength.load() for part in entry.stale_parts(modules)] == []


def test_annotations_are_not_mutated(strength):
    assert strength.module.is_for_typing(SOURCE.index("|"))
    assert not strength.module.is_for_typing(SOURCE.index("+"))


@pytest.mark.parametrize(
    ("met", "total", "passes"), [(9, 10, True), (8999, 10000, False), (0, 0, False)]
)
def test_a_target_is_not_met_by_rounding_or_by_nothing(strength, met, total, passes):
    assert strength.Score(met, total).check("score", 90) is passes
