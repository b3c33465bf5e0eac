"""Pointsman as a one-shot planner of unified-planning. See docs/tasks/pddl.md."""

import os
import shutil
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from unified_planning.engines import LogMessage, OptimalityGuarantee, PDDLPlanner, PlanGenerationResultStatus
from unified_planning.environment import Environment, get_environment
from unified_planning.exceptions import UPUsageError
from unified_planning.model import Problem, ProblemKind
from unified_planning.model.problem_kind_versioning import LATEST_PROBLEM_KIND_VERSION
from unified_planning.plans import Plan, TimeTriggeredPlan

Status = PlanGenerationResultStatus

# What both unified-planning's PDDL writer and Pointsman can express. Bounded types are missing because the writer
# drops the bounds.
_FEATURES = """
    ACTION_BASED SIMPLE_NUMERIC_PLANNING GENERAL_NUMERIC_PLANNING FLAT_TYPING HIERARCHICAL_TYPING
    INT_FLUENTS REAL_FLUENTS UNDEFINED_INITIAL_NUMERIC
    NEGATIVE_CONDITIONS DISJUNCTIVE_CONDITIONS EQUALITIES EXISTENTIAL_CONDITIONS UNIVERSAL_CONDITIONS STATE_INVARIANTS
    CONDITIONAL_EFFECTS FORALL_EFFECTS INCREASE_EFFECTS DECREASE_EFFECTS
    STATIC_FLUENTS_IN_NUMERIC_ASSIGNMENTS FLUENTS_IN_NUMERIC_ASSIGNMENTS
    CONTINUOUS_TIME TIMED_EFFECTS DURATION_INEQUALITIES SELF_OVERLAPPING PROCESSES EVENTS
    STATIC_FLUENTS_IN_DURATIONS FLUENTS_IN_DURATIONS INT_TYPE_DURATIONS REAL_TYPE_DURATIONS
    INCREASE_CONTINUOUS_EFFECTS DECREASE_CONTINUOUS_EFFECTS NON_LINEAR_CONTINUOUS_EFFECTS
    ACTIONS_COST FINAL_VALUE MAKESPAN PLAN_LENGTH
    STATIC_FLUENTS_IN_ACTIONS_COST FLUENTS_IN_ACTIONS_COST INT_NUMBERS_IN_ACTIONS_COST REAL_NUMBERS_IN_ACTIONS_COST
""".split()

# Pointsman's exit codes.
_DONE, _BAD_INPUT, _NO_PLAN_ON_GRID, _LIMIT = 0, 2, 3, 4


class Pointsman(PDDLPlanner):
    """Runs the `pointsman` command.

    :param executable: by default the environment variable POINTSMAN, or else `pointsman` on the PATH.
    :param optimal: search on until the plan is proven optimal. That is reported only for a problem without time.
    :param step: the time step, for a problem with continuous change.
    """

    def __init__(self, executable: str | None = None, optimal: bool = False, step: float = 1) -> None:
        super().__init__()
        wanted = executable or os.environ.get("POINTSMAN", "pointsman")
        found = shutil.which(wanted)
        if found is None:
            raise UPUsageError(f"{wanted} was not found. Put pointsman on the PATH, or set POINTSMAN to its path.")
        self._executable = os.path.abspath(found)
        self._optimal = optimal
        self._step = step

    @property
    def name(self) -> str:
        return "pointsman"

    @staticmethod
    def supported_kind() -> ProblemKind:
        return ProblemKind(_FEATURES, version=LATEST_PROBLEM_KIND_VERSION)

    @staticmethod
    def supports(problem_kind: ProblemKind) -> bool:
        return bool(problem_kind <= Pointsman.supported_kind())

    @staticmethod
    def satisfies(optimality_guarantee: OptimalityGuarantee) -> bool:
        return optimality_guarantee == OptimalityGuarantee.SATISFICING

    def _get_cmd(self, domain_filename: str, problem_filename: str, plan_filename: str) -> list[str]:
        command = [self._executable, "-o", domain_filename, "-f", problem_filename, "-sp", plan_filename, "-npm"]
        command += ["-d", str(self._step)]
        if self._optimal:
            command += ["-planner", "opt-hmax"]
        if self._writer is not None and not self._writer.problem.self_overlapping:
            command.append("-no-self-overlap")
        return command

    def _get_engine_epsilon(self) -> Fraction:
        return Fraction(1, 100)

    def _plan_from_str(self, problem: Problem, plan_str: str, get_item_named: Callable[[str], Any]) -> Plan:
        plan = super()._plan_from_str(problem, plan_str, get_item_named)
        if not isinstance(plan, TimeTriggeredPlan):
            return plan
        steps = [
            (_exact(start), action, None if duration is None else _exact(duration))
            for start, action, duration in plan.timed_actions
        ]
        return TimeTriggeredPlan(steps, problem.environment)

    def _result_status(
        self, problem: Problem, plan: Plan | None, retval: int, log_messages: list[LogMessage] | None = None
    ) -> Status:
        if plan is not None and retval in (_DONE, _LIMIT):
            kind = problem.kind
            timed = kind.has_continuous_time() or kind.has_processes() or kind.has_events()
            proven = self._optimal and retval == _DONE and not timed
            return Status.SOLVED_OPTIMALLY if proven else Status.SOLVED_SATISFICING
        return {
            _DONE: Status.UNSOLVABLE_PROVEN,
            _BAD_INPUT: Status.UNSUPPORTED_PROBLEM,
            _NO_PLAN_ON_GRID: Status.UNSOLVABLE_INCOMPLETELY,
            _LIMIT: Status.MEMOUT,
        }.get(retval, Status.INTERNAL_ERROR)


def _exact(time: Fraction) -> Fraction:
    """The simple fraction that a printed decimal stands for, since unified-planning compares times exactly."""
    simple = time.limit_denominator(100_000)
    return simple if abs(simple - time) <= Fraction(1, 10**9) else time


def register(environment: Environment | None = None) -> None:
    """Makes the engine available under the name "pointsman"."""
    get_environment(environment).factory.add_engine("pointsman", __name__, "Pointsman")
