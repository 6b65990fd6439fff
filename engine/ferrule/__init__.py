"""Audit reinforced-concrete designs against French regulations, clause by clause.

The names listed in `__all__` are the public API; the modules behind them are not.
"""

from ferrule.api import advise, check, evaluate, render
from ferrule.audit.advice.results import Advice
from ferrule.audit.results import Audit, ElementAudit, Result
from ferrule.problems import FerruleError, InputError, Problem, RulesError

__version__ = "0.1.0"
__all__ = [
    "Advice",
    "Audit",
    "ElementAudit",
    "FerruleError",
    "InputError",
    "Problem",
    "Result",
    "RulesError",
    "advise",
    "check",
    "evaluate",
    "render",
]
