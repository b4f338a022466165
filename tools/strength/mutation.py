"""The share of the expander's mutants that the suite kills."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

from .exclusions import Exclusion
from .modules import SUITE, Module
from .mutants import Mutant, sample, sites_of
from .score import Score
from .trial import Bench

_RAW_TARGET = 85
_TARGET = 96


def measure(
    modules: list[Module], exclusions: list[Exclusion], folder: Path, size: int, seed: int
) -> bool:
    """Print the survivors and the figures, and say whether those meet the targets."""
    bench = Bench(folder, modules, SUITE)
    sites = [site for module in modules if module.is_measured for site in sites_of(module)]
    mutants = sample(sites, size, seed)
    print(f"{len(bench.cases)} cases; {len(mutants)} of {len(sites)} sites, by seed {seed}")
    kills: Counter[str] = Counter()
    excluded: Counter[str] = Counter()
    for mutant in mutants:
        if kill := bench.try_text(mutant.module, mutant.text, mutant.offset):
            kills[kill.kind] += 1
        elif kind := excuse(mutant, exclusions):
            excluded[kind] += 1
            print(f"excluded ({kind}): {mutant}", flush=True)
        else:
            print(f"SURVIVED: {mutant}", flush=True)
    print(f"\nkills: {kills.total()}; {_listed(kills)}")
    print(f"excluded survivors: {excluded.total()}; {_listed(excluded)}")
    meets_raw = Score(kills.total(), len(mutants)).check("killed, raw", _RAW_TARGET)
    score = Score(kills.total(), len(mutants) - excluded.total())
    return score.check("killed, after exclusions", _TARGET) and meets_raw


def excuse(mutant: Mutant, exclusions: list[Exclusion]) -> str | None:
    """The kind of the first exclusion that covers the mutant."""
    return next((exclusion.kind for exclusion in exclusions if exclusion.excuses(mutant)), None)


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{kind} {count}" for kind, count in counts.most_common()) or "none"
