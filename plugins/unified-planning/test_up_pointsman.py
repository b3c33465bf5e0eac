"""Run with `POINTSMAN=../../pointsman pytest`."""

from fractions import Fraction

from unified_planning import shortcuts as up
from unified_planning.engines import PlanGenerationResultStatus as Status
from unified_planning.engines import SequentialPlanValidator, TimeTriggeredPlanValidator, ValidationResultStatus

import up_pointsman

up_pointsman.register()


def solve(problem, **parameters):
    with up.OneshotPlanner(name="pointsman", params=parameters) as planner:
        assert planner.supports(problem.kind)
        return planner.solve(problem)


def counter(limit):
    problem = up.Problem("counter")
    n = problem.add_fluent("n", up.IntType(), default_initial_value=0)
    for amount in (1, 2):
        action = up.InstantaneousAction(f"add{amount}")
        action.add_increase_effect(n, amount)
        problem.add_action(action)
    problem.add_state_invariant(up.LE(n, limit))
    problem.add_goal(up.GE(n, 4))
    problem.add_quality_metric(up.MinimizeSequentialPlanLength())
    return problem


def test_a_proof_of_optimality_is_passed_on():
    problem = counter(5)
    result = solve(problem, optimal=True)
    assert result.status == Status.SOLVED_OPTIMALLY
    assert [step.action.name for step in result.plan.actions] == ["add2", "add2"]
    assert SequentialPlanValidator().validate(problem, result.plan).status == ValidationResultStatus.VALID


def test_a_state_invariant_can_make_a_problem_unsolvable():
    assert solve(counter(3)).status == Status.UNSOLVABLE_PROVEN


def test_dependent_steps_are_separated_and_do_not_overlap_themselves():
    problem = up.Problem("bakery")
    hot = problem.add_fluent("hot", default_initial_value=False)
    loaves = problem.add_fluent("loaves", up.IntType(), default_initial_value=0)
    heat = up.DurativeAction("heat")
    heat.set_fixed_duration(2)
    heat.add_effect(up.EndTiming(), hot, True)
    bake = up.DurativeAction("bake")
    bake.set_fixed_duration(3)
    bake.add_condition(up.StartTiming(), hot)
    bake.add_increase_effect(up.EndTiming(), loaves, 1)
    problem.add_actions([heat, bake])
    problem.add_goal(up.GE(loaves, 2))
    plan = solve(problem).plan
    assert [start for start, _, _ in plan.timed_actions] == [0, Fraction("2.01"), Fraction("5.02")]
    assert TimeTriggeredPlanValidator().validate(problem, plan).status == ValidationResultStatus.VALID


def test_a_verdict_for_a_time_step_is_no_proof():
    problem = up.Problem("tap")
    done = problem.add_fluent("done", default_initial_value=False)
    level = problem.add_fluent("level", up.RealType(), default_initial_value=0)
    rise = up.Process("rise")
    rise.add_precondition(up.LT(level, 1))
    rise.add_increase_continuous_effect(level, 3)
    problem.add_process(rise)
    stop = up.InstantaneousAction("stop")
    stop.add_precondition(up.Equals(level, Fraction(1, 2)))
    stop.add_effect(done, True)
    problem.add_action(stop)
    problem.add_goal(done)
    assert solve(problem).status == Status.UNSOLVABLE_INCOMPLETELY
