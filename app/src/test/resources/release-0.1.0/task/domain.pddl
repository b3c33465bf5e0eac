(define (domain in-station-grounded)
  (:requirements :typing :adl :fluents :time)
  (:types entity)
  (:constants
    t-t1 t-t2 i-West-1 p-1 i-West-2 p-2 s-w-line1 s-w-outer1 s-w-inner1 s-w-outer2 - entity
    s-w-inner2 i-1-East leaves i-2-East s-e-inner1 s-e-outer1 s-e-inner2 s-e-outer2 - entity
    s-p1 s-p2 s-e-line1 - entity)
  (:predicates
    (trainIsExpected ?x1 - entity)
    (trainIsAtEntryPoint ?x1 - entity)
    (trainHasEnteredStation ?x1 - entity)
    (trainReserves ?x1 ?x2 - entity)
    (trainInItinerary ?x1 ?x2 ?x3 - entity)
    (trainMustClear ?x1 ?x2 ?x3 - entity)
    (trainIsStopping ?x1 ?x2 ?x3 - entity)
    (trainHasStopped ?x1 - entity)
    (trainIsAtPlatform ?x1 ?x2 - entity)
    (trainHasCompletedItinerary ?x1 ?x2 - entity)
    (trainIsOverlapping ?x1 ?x2 - entity)
    (trainHasFinished ?x1 - entity))
  (:functions
    (time)
    (totalCost)
    (weightInStation)
    (holdsOn ?x1 - entity)
    (holdsBy ?x1 ?x2 - entity)
    (reservedAt ?x1 - entity)
    (enteredAt ?x1 - entity)
    (stoppedAt ?x1 - entity)
    (overlapSince ?x1 ?x2 - entity))
  (:action entersStation_t-t1_i-West-1_p-1
    :parameters ()
    :precondition (and
      (trainIsAtEntryPoint t-t1)
      (= (holdsOn s-w-line1) (holdsBy t-t1 s-w-line1))
      (= (holdsOn s-w-outer1) (holdsBy t-t1 s-w-outer1))
      (= (holdsOn s-w-inner1) (holdsBy t-t1 s-w-inner1))
      (= (holdsOn s-p1) (holdsBy t-t1 s-p1)))
    :effect (and
      (not (trainIsAtEntryPoint t-t1))
      (trainHasEnteredStation t-t1)
      (trainReserves t-t1 i-West-1)
      (trainInItinerary t-t1 i-West-1 p-1)
      (assign (reservedAt t-t1) (time))
      (assign (enteredAt t-t1) (time))))
  (:action entersStation_t-t1_i-West-2_p-2
    :parameters ()
    :precondition (and
      (trainIsAtEntryPoint t-t1)
      (= (holdsOn s-w-line1) (holdsBy t-t1 s-w-line1))
      (= (holdsOn s-w-outer1) (holdsBy t-t1 s-w-outer1))
      (= (holdsOn s-w-outer2) (holdsBy t-t1 s-w-outer2))
      (= (holdsOn s-w-inner2) (holdsBy t-t1 s-w-inner2))
      (= (holdsOn s-p2) (holdsBy t-t1 s-p2)))
    :effect (and
      (not (trainIsAtEntryPoint t-t1))
      (trainHasEnteredStation t-t1)
      (trainReserves t-t1 i-West-2)
      (trainInItinerary t-t1 i-West-2 p-2)
      (assign (reservedAt t-t1) (time))
      (assign (enteredAt t-t1) (time))))
  (:action entersStation_t-t2_i-West-1_p-1
    :parameters ()
    :precondition (and
      (trainIsAtEntryPoint t-t2)
      (trainHasEnteredStation t-t1)
      (= (holdsOn s-w-line1) (holdsBy t-t2 s-w-line1))
      (= (holdsOn s-w-outer1) (holdsBy t-t2 s-w-outer1))
      (= (holdsOn s-w-inner1) (holdsBy t-t2 s-w-inner1))
      (= (holdsOn s-p1) (holdsBy t-t2 s-p1)))
    :effect (and
      (not (trainIsAtEntryPoint t-t2))
      (trainHasEnteredStation t-t2)
      (trainReserves t-t2 i-West-1)
      (trainInItinerary t-t2 i-West-1 p-1)
      (assign (reservedAt t-t2) (time))
      (assign (enteredAt t-t2) (time))))
  (:action entersStation_t-t2_i-West-2_p-2
    :parameters ()
    :precondition (and
      (trainIsAtEntryPoint t-t2)
      (trainHasEnteredStation t-t1)
      (= (holdsOn s-w-line1) (holdsBy t-t2 s-w-line1))
      (= (holdsOn s-w-outer1) (holdsBy t-t2 s-w-outer1))
      (= (holdsOn s-w-outer2) (holdsBy t-t2 s-w-outer2))
      (= (holdsOn s-w-inner2) (holdsBy t-t2 s-w-inner2))
      (= (holdsOn s-p2) (holdsBy t-t2 s-p2)))
    :effect (and
      (not (trainIsAtEntryPoint t-t2))
      (trainHasEnteredStation t-t2)
      (trainReserves t-t2 i-West-2)
      (trainInItinerary t-t2 i-West-2 p-2)
      (assign (reservedAt t-t2) (time))
      (assign (enteredAt t-t2) (time))))
  (:action beginsOverlap_t-t1_i-West-1_i-1-East_leaves
    :parameters ()
    :precondition (and
      (trainHasCompletedItinerary t-t1 i-West-1)
      (trainHasStopped t-t1)
      (= (holdsOn s-e-inner1) (holdsBy t-t1 s-e-inner1))
      (= (holdsOn s-e-outer1) (holdsBy t-t1 s-e-outer1))
      (= (holdsOn s-e-line1) (holdsBy t-t1 s-e-line1)))
    :effect (and
      (not (trainHasCompletedItinerary t-t1 i-West-1))
      (not (trainIsAtPlatform t-t1 p-1))
      (trainIsOverlapping t-t1 i-West-1)
      (trainReserves t-t1 i-1-East)
      (trainInItinerary t-t1 i-1-East leaves)
      (assign (reservedAt t-t1) (time))
      (assign (overlapSince t-t1 i-West-1) (time))
      (assign (stoppedAt t-t1) 0)))
  (:action beginsOverlap_t-t1_i-West-2_i-2-East_leaves
    :parameters ()
    :precondition (and
      (trainHasCompletedItinerary t-t1 i-West-2)
      (trainHasStopped t-t1)
      (= (holdsOn s-e-inner2) (holdsBy t-t1 s-e-inner2))
      (= (holdsOn s-e-outer2) (holdsBy t-t1 s-e-outer2))
      (= (holdsOn s-e-outer1) (holdsBy t-t1 s-e-outer1))
      (= (holdsOn s-e-line1) (holdsBy t-t1 s-e-line1)))
    :effect (and
      (not (trainHasCompletedItinerary t-t1 i-West-2))
      (not (trainIsAtPlatform t-t1 p-2))
      (trainIsOverlapping t-t1 i-West-2)
      (trainReserves t-t1 i-2-East)
      (trainInItinerary t-t1 i-2-East leaves)
      (assign (reservedAt t-t1) (time))
      (assign (overlapSince t-t1 i-West-2) (time))
      (assign (stoppedAt t-t1) 0)))
  (:action beginsOverlap_t-t2_i-West-1_i-1-East_leaves
    :parameters ()
    :precondition (and
      (trainHasCompletedItinerary t-t2 i-West-1)
      (trainHasStopped t-t2)
      (= (holdsOn s-e-inner1) (holdsBy t-t2 s-e-inner1))
      (= (holdsOn s-e-outer1) (holdsBy t-t2 s-e-outer1))
      (= (holdsOn s-e-line1) (holdsBy t-t2 s-e-line1)))
    :effect (and
      (not (trainHasCompletedItinerary t-t2 i-West-1))
      (not (trainIsAtPlatform t-t2 p-1))
      (trainIsOverlapping t-t2 i-West-1)
      (trainReserves t-t2 i-1-East)
      (trainInItinerary t-t2 i-1-East leaves)
      (assign (reservedAt t-t2) (time))
      (assign (overlapSince t-t2 i-West-1) (time))
      (assign (stoppedAt t-t2) 0)))
  (:action beginsOverlap_t-t2_i-West-2_i-2-East_leaves
    :parameters ()
    :precondition (and
      (trainHasCompletedItinerary t-t2 i-West-2)
      (trainHasStopped t-t2)
      (= (holdsOn s-e-inner2) (holdsBy t-t2 s-e-inner2))
      (= (holdsOn s-e-outer2) (holdsBy t-t2 s-e-outer2))
      (= (holdsOn s-e-outer1) (holdsBy t-t2 s-e-outer1))
      (= (holdsOn s-e-line1) (holdsBy t-t2 s-e-line1)))
    :effect (and
      (not (trainHasCompletedItinerary t-t2 i-West-2))
      (not (trainIsAtPlatform t-t2 p-2))
      (trainIsOverlapping t-t2 i-West-2)
      (trainReserves t-t2 i-2-East)
      (trainInItinerary t-t2 i-2-East leaves)
      (assign (reservedAt t-t2) (time))
      (assign (overlapSince t-t2 i-West-2) (time))
      (assign (stoppedAt t-t2) 0)))
  (:action closesPlan
    :parameters ()
    :precondition (and (trainHasFinished t-t1) (trainHasFinished t-t2))
    :effect (and))
  (:event arrivesAtEntryPoint_t-t1_e-West-in
    :parameters ()
    :precondition (and (trainIsExpected t-t1) (>= (time) 29345))
    :effect (and (not (trainIsExpected t-t1)) (trainIsAtEntryPoint t-t1) (increase (weightInStation) 1)))
  (:event arrivesAtEntryPoint_t-t2_e-West-in
    :parameters ()
    :precondition (and (trainIsExpected t-t2) (>= (time) 32945))
    :effect (and (not (trainIsExpected t-t2)) (trainIsAtEntryPoint t-t2) (increase (weightInStation) 1)))
  (:event reservesItinerary_t-t1_i-West-1
    :parameters ()
    :precondition (and (trainReserves t-t1 i-West-1))
    :effect (and
      (not (trainReserves t-t1 i-West-1))
      (trainMustClear t-t1 i-West-1 s-w-line1)
      (trainMustClear t-t1 i-West-1 s-w-outer1)
      (trainMustClear t-t1 i-West-1 s-w-inner1)
      (increase (holdsOn s-w-line1) 1)
      (increase (holdsBy t-t1 s-w-line1) 1)
      (increase (holdsOn s-w-outer1) 1)
      (increase (holdsBy t-t1 s-w-outer1) 1)
      (increase (holdsOn s-w-inner1) 1)
      (increase (holdsBy t-t1 s-w-inner1) 1)
      (increase (holdsOn s-p1) 1)
      (increase (holdsBy t-t1 s-p1) 1)))
  (:event reservesItinerary_t-t1_i-West-2
    :parameters ()
    :precondition (and (trainReserves t-t1 i-West-2))
    :effect (and
      (not (trainReserves t-t1 i-West-2))
      (trainMustClear t-t1 i-West-2 s-w-line1)
      (trainMustClear t-t1 i-West-2 s-w-outer1)
      (trainMustClear t-t1 i-West-2 s-w-outer2)
      (trainMustClear t-t1 i-West-2 s-w-inner2)
      (increase (holdsOn s-w-line1) 1)
      (increase (holdsBy t-t1 s-w-line1) 1)
      (increase (holdsOn s-w-outer1) 1)
      (increase (holdsBy t-t1 s-w-outer1) 1)
      (increase (holdsOn s-w-outer2) 1)
      (increase (holdsBy t-t1 s-w-outer2) 1)
      (increase (holdsOn s-w-inner2) 1)
      (increase (holdsBy t-t1 s-w-inner2) 1)
      (increase (holdsOn s-p2) 1)
      (increase (holdsBy t-t1 s-p2) 1)))
  (:event reservesItinerary_t-t1_i-1-East
    :parameters ()
    :precondition (and (trainReserves t-t1 i-1-East))
    :effect (and
      (not (trainReserves t-t1 i-1-East))
      (trainMustClear t-t1 i-1-East s-e-inner1)
      (trainMustClear t-t1 i-1-East s-e-outer1)
      (increase (holdsOn s-e-inner1) 1)
      (increase (holdsBy t-t1 s-e-inner1) 1)
      (increase (holdsOn s-e-outer1) 1)
      (increase (holdsBy t-t1 s-e-outer1) 1)
      (increase (holdsOn s-e-line1) 1)
      (increase (holdsBy t-t1 s-e-line1) 1)))
  (:event reservesItinerary_t-t1_i-2-East
    :parameters ()
    :precondition (and (trainReserves t-t1 i-2-East))
    :effect (and
      (not (trainReserves t-t1 i-2-East))
      (trainMustClear t-t1 i-2-East s-e-inner2)
      (trainMustClear t-t1 i-2-East s-e-outer2)
      (trainMustClear t-t1 i-2-East s-e-outer1)
      (increase (holdsOn s-e-inner2) 1)
      (increase (holdsBy t-t1 s-e-inner2) 1)
      (increase (holdsOn s-e-outer2) 1)
      (increase (holdsBy t-t1 s-e-outer2) 1)
      (increase (holdsOn s-e-outer1) 1)
      (increase (holdsBy t-t1 s-e-outer1) 1)
      (increase (holdsOn s-e-line1) 1)
      (increase (holdsBy t-t1 s-e-line1) 1)))
  (:event reservesItinerary_t-t2_i-West-1
    :parameters ()
    :precondition (and (trainReserves t-t2 i-West-1))
    :effect (and
      (not (trainReserves t-t2 i-West-1))
      (trainMustClear t-t2 i-West-1 s-w-line1)
      (trainMustClear t-t2 i-West-1 s-w-outer1)
      (trainMustClear t-t2 i-West-1 s-w-inner1)
      (increase (holdsOn s-w-line1) 1)
      (increase (holdsBy t-t2 s-w-line1) 1)
      (increase (holdsOn s-w-outer1) 1)
      (increase (holdsBy t-t2 s-w-outer1) 1)
      (increase (holdsOn s-w-inner1) 1)
      (increase (holdsBy t-t2 s-w-inner1) 1)
      (increase (holdsOn s-p1) 1)
      (increase (holdsBy t-t2 s-p1) 1)))
  (:event reservesItinerary_t-t2_i-West-2
    :parameters ()
    :precondition (and (trainReserves t-t2 i-West-2))
    :effect (and
      (not (trainReserves t-t2 i-West-2))
      (trainMustClear t-t2 i-West-2 s-w-line1)
      (trainMustClear t-t2 i-West-2 s-w-outer1)
      (trainMustClear t-t2 i-West-2 s-w-outer2)
      (trainMustClear t-t2 i-West-2 s-w-inner2)
      (increase (holdsOn s-w-line1) 1)
      (increase (holdsBy t-t2 s-w-line1) 1)
      (increase (holdsOn s-w-outer1) 1)
      (increase (holdsBy t-t2 s-w-outer1) 1)
      (increase (holdsOn s-w-outer2) 1)
      (increase (holdsBy t-t2 s-w-outer2) 1)
      (increase (holdsOn s-w-inner2) 1)
      (increase (holdsBy t-t2 s-w-inner2) 1)
      (increase (holdsOn s-p2) 1)
      (increase (holdsBy t-t2 s-p2) 1)))
  (:event reservesItinerary_t-t2_i-1-East
    :parameters ()
    :precondition (and (trainReserves t-t2 i-1-East))
    :effect (and
      (not (trainReserves t-t2 i-1-East))
      (trainMustClear t-t2 i-1-East s-e-inner1)
      (trainMustClear t-t2 i-1-East s-e-outer1)
      (increase (holdsOn s-e-inner1) 1)
      (increase (holdsBy t-t2 s-e-inner1) 1)
      (increase (holdsOn s-e-outer1) 1)
      (increase (holdsBy t-t2 s-e-outer1) 1)
      (increase (holdsOn s-e-line1) 1)
      (increase (holdsBy t-t2 s-e-line1) 1)))
  (:event reservesItinerary_t-t2_i-2-East
    :parameters ()
    :precondition (and (trainReserves t-t2 i-2-East))
    :effect (and
      (not (trainReserves t-t2 i-2-East))
      (trainMustClear t-t2 i-2-East s-e-inner2)
      (trainMustClear t-t2 i-2-East s-e-outer2)
      (trainMustClear t-t2 i-2-East s-e-outer1)
      (increase (holdsOn s-e-inner2) 1)
      (increase (holdsBy t-t2 s-e-inner2) 1)
      (increase (holdsOn s-e-outer2) 1)
      (increase (holdsBy t-t2 s-e-outer2) 1)
      (increase (holdsOn s-e-outer1) 1)
      (increase (holdsBy t-t2 s-e-outer1) 1)
      (increase (holdsOn s-e-line1) 1)
      (increase (holdsBy t-t2 s-e-line1) 1)))
  (:event completeTrackSeg_t-t1_i-West-1_s-w-line1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-1 s-w-line1) (>= (time) (+ (reservedAt t-t1) 30)))
    :effect (and
      (not (trainMustClear t-t1 i-West-1 s-w-line1))
      (decrease (holdsOn s-w-line1) 1)
      (decrease (holdsBy t-t1 s-w-line1) 1)))
  (:event completeTrackSeg_t-t1_i-West-1_s-w-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-1 s-w-outer1) (>= (time) (+ (reservedAt t-t1) 35)))
    :effect (and
      (not (trainMustClear t-t1 i-West-1 s-w-outer1))
      (decrease (holdsOn s-w-outer1) 1)
      (decrease (holdsBy t-t1 s-w-outer1) 1)))
  (:event completeTrackSeg_t-t1_i-West-1_s-w-inner1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-1 s-w-inner1) (>= (time) (+ (reservedAt t-t1) 40)))
    :effect (and
      (not (trainMustClear t-t1 i-West-1 s-w-inner1))
      (decrease (holdsOn s-w-inner1) 1)
      (decrease (holdsBy t-t1 s-w-inner1) 1)))
  (:event completeTrackSeg_t-t1_i-West-2_s-w-line1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-2 s-w-line1) (>= (time) (+ (reservedAt t-t1) 30)))
    :effect (and
      (not (trainMustClear t-t1 i-West-2 s-w-line1))
      (decrease (holdsOn s-w-line1) 1)
      (decrease (holdsBy t-t1 s-w-line1) 1)))
  (:event completeTrackSeg_t-t1_i-West-2_s-w-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-2 s-w-outer1) (>= (time) (+ (reservedAt t-t1) 35)))
    :effect (and
      (not (trainMustClear t-t1 i-West-2 s-w-outer1))
      (decrease (holdsOn s-w-outer1) 1)
      (decrease (holdsBy t-t1 s-w-outer1) 1)))
  (:event completeTrackSeg_t-t1_i-West-2_s-w-outer2
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-2 s-w-outer2) (>= (time) (+ (reservedAt t-t1) 40)))
    :effect (and
      (not (trainMustClear t-t1 i-West-2 s-w-outer2))
      (decrease (holdsOn s-w-outer2) 1)
      (decrease (holdsBy t-t1 s-w-outer2) 1)))
  (:event completeTrackSeg_t-t1_i-West-2_s-w-inner2
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-West-2 s-w-inner2) (>= (time) (+ (reservedAt t-t1) 45)))
    :effect (and
      (not (trainMustClear t-t1 i-West-2 s-w-inner2))
      (decrease (holdsOn s-w-inner2) 1)
      (decrease (holdsBy t-t1 s-w-inner2) 1)))
  (:event completeTrackSeg_t-t1_i-1-East_s-e-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-1-East s-e-outer1) (>= (time) (+ (reservedAt t-t1) 20)))
    :effect (and
      (not (trainMustClear t-t1 i-1-East s-e-outer1))
      (decrease (holdsOn s-e-outer1) 1)
      (decrease (holdsBy t-t1 s-e-outer1) 1)))
  (:event completeTrackSeg_t-t1_i-1-East_s-e-inner1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-1-East s-e-inner1) (>= (time) (+ (reservedAt t-t1) 15)))
    :effect (and
      (not (trainMustClear t-t1 i-1-East s-e-inner1))
      (decrease (holdsOn s-e-inner1) 1)
      (decrease (holdsBy t-t1 s-e-inner1) 1)))
  (:event completeTrackSeg_t-t1_i-2-East_s-e-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-2-East s-e-outer1) (>= (time) (+ (reservedAt t-t1) 25)))
    :effect (and
      (not (trainMustClear t-t1 i-2-East s-e-outer1))
      (decrease (holdsOn s-e-outer1) 1)
      (decrease (holdsBy t-t1 s-e-outer1) 1)))
  (:event completeTrackSeg_t-t1_i-2-East_s-e-outer2
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-2-East s-e-outer2) (>= (time) (+ (reservedAt t-t1) 20)))
    :effect (and
      (not (trainMustClear t-t1 i-2-East s-e-outer2))
      (decrease (holdsOn s-e-outer2) 1)
      (decrease (holdsBy t-t1 s-e-outer2) 1)))
  (:event completeTrackSeg_t-t1_i-2-East_s-e-inner2
    :parameters ()
    :precondition (and (trainMustClear t-t1 i-2-East s-e-inner2) (>= (time) (+ (reservedAt t-t1) 15)))
    :effect (and
      (not (trainMustClear t-t1 i-2-East s-e-inner2))
      (decrease (holdsOn s-e-inner2) 1)
      (decrease (holdsBy t-t1 s-e-inner2) 1)))
  (:event completeTrackSeg_t-t2_i-West-1_s-w-line1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-1 s-w-line1) (>= (time) (+ (reservedAt t-t2) 30)))
    :effect (and
      (not (trainMustClear t-t2 i-West-1 s-w-line1))
      (decrease (holdsOn s-w-line1) 1)
      (decrease (holdsBy t-t2 s-w-line1) 1)))
  (:event completeTrackSeg_t-t2_i-West-1_s-w-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-1 s-w-outer1) (>= (time) (+ (reservedAt t-t2) 35)))
    :effect (and
      (not (trainMustClear t-t2 i-West-1 s-w-outer1))
      (decrease (holdsOn s-w-outer1) 1)
      (decrease (holdsBy t-t2 s-w-outer1) 1)))
  (:event completeTrackSeg_t-t2_i-West-1_s-w-inner1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-1 s-w-inner1) (>= (time) (+ (reservedAt t-t2) 40)))
    :effect (and
      (not (trainMustClear t-t2 i-West-1 s-w-inner1))
      (decrease (holdsOn s-w-inner1) 1)
      (decrease (holdsBy t-t2 s-w-inner1) 1)))
  (:event completeTrackSeg_t-t2_i-West-2_s-w-line1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-2 s-w-line1) (>= (time) (+ (reservedAt t-t2) 30)))
    :effect (and
      (not (trainMustClear t-t2 i-West-2 s-w-line1))
      (decrease (holdsOn s-w-line1) 1)
      (decrease (holdsBy t-t2 s-w-line1) 1)))
  (:event completeTrackSeg_t-t2_i-West-2_s-w-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-2 s-w-outer1) (>= (time) (+ (reservedAt t-t2) 35)))
    :effect (and
      (not (trainMustClear t-t2 i-West-2 s-w-outer1))
      (decrease (holdsOn s-w-outer1) 1)
      (decrease (holdsBy t-t2 s-w-outer1) 1)))
  (:event completeTrackSeg_t-t2_i-West-2_s-w-outer2
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-2 s-w-outer2) (>= (time) (+ (reservedAt t-t2) 40)))
    :effect (and
      (not (trainMustClear t-t2 i-West-2 s-w-outer2))
      (decrease (holdsOn s-w-outer2) 1)
      (decrease (holdsBy t-t2 s-w-outer2) 1)))
  (:event completeTrackSeg_t-t2_i-West-2_s-w-inner2
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-West-2 s-w-inner2) (>= (time) (+ (reservedAt t-t2) 45)))
    :effect (and
      (not (trainMustClear t-t2 i-West-2 s-w-inner2))
      (decrease (holdsOn s-w-inner2) 1)
      (decrease (holdsBy t-t2 s-w-inner2) 1)))
  (:event completeTrackSeg_t-t2_i-1-East_s-e-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-1-East s-e-outer1) (>= (time) (+ (reservedAt t-t2) 20)))
    :effect (and
      (not (trainMustClear t-t2 i-1-East s-e-outer1))
      (decrease (holdsOn s-e-outer1) 1)
      (decrease (holdsBy t-t2 s-e-outer1) 1)))
  (:event completeTrackSeg_t-t2_i-1-East_s-e-inner1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-1-East s-e-inner1) (>= (time) (+ (reservedAt t-t2) 15)))
    :effect (and
      (not (trainMustClear t-t2 i-1-East s-e-inner1))
      (decrease (holdsOn s-e-inner1) 1)
      (decrease (holdsBy t-t2 s-e-inner1) 1)))
  (:event completeTrackSeg_t-t2_i-2-East_s-e-outer1
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-2-East s-e-outer1) (>= (time) (+ (reservedAt t-t2) 25)))
    :effect (and
      (not (trainMustClear t-t2 i-2-East s-e-outer1))
      (decrease (holdsOn s-e-outer1) 1)
      (decrease (holdsBy t-t2 s-e-outer1) 1)))
  (:event completeTrackSeg_t-t2_i-2-East_s-e-outer2
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-2-East s-e-outer2) (>= (time) (+ (reservedAt t-t2) 20)))
    :effect (and
      (not (trainMustClear t-t2 i-2-East s-e-outer2))
      (decrease (holdsOn s-e-outer2) 1)
      (decrease (holdsBy t-t2 s-e-outer2) 1)))
  (:event completeTrackSeg_t-t2_i-2-East_s-e-inner2
    :parameters ()
    :precondition (and (trainMustClear t-t2 i-2-East s-e-inner2) (>= (time) (+ (reservedAt t-t2) 15)))
    :effect (and
      (not (trainMustClear t-t2 i-2-East s-e-inner2))
      (decrease (holdsOn s-e-inner2) 1)
      (decrease (holdsBy t-t2 s-e-inner2) 1)))
  (:event endsOverlap_t-t1_i-West-1
    :parameters ()
    :precondition (and (trainIsOverlapping t-t1 i-West-1) (>= (time) (+ (overlapSince t-t1 i-West-1) 5)))
    :effect (and
      (not (trainIsOverlapping t-t1 i-West-1))
      (assign (overlapSince t-t1 i-West-1) 0)
      (decrease (holdsOn s-p1) 1)
      (decrease (holdsBy t-t1 s-p1) 1)))
  (:event endsOverlap_t-t1_i-West-2
    :parameters ()
    :precondition (and (trainIsOverlapping t-t1 i-West-2) (>= (time) (+ (overlapSince t-t1 i-West-2) 5)))
    :effect (and
      (not (trainIsOverlapping t-t1 i-West-2))
      (assign (overlapSince t-t1 i-West-2) 0)
      (decrease (holdsOn s-p2) 1)
      (decrease (holdsBy t-t1 s-p2) 1)))
  (:event endsOverlap_t-t2_i-West-1
    :parameters ()
    :precondition (and (trainIsOverlapping t-t2 i-West-1) (>= (time) (+ (overlapSince t-t2 i-West-1) 5)))
    :effect (and
      (not (trainIsOverlapping t-t2 i-West-1))
      (assign (overlapSince t-t2 i-West-1) 0)
      (decrease (holdsOn s-p1) 1)
      (decrease (holdsBy t-t2 s-p1) 1)))
  (:event endsOverlap_t-t2_i-West-2
    :parameters ()
    :precondition (and (trainIsOverlapping t-t2 i-West-2) (>= (time) (+ (overlapSince t-t2 i-West-2) 5)))
    :effect (and
      (not (trainIsOverlapping t-t2 i-West-2))
      (assign (overlapSince t-t2 i-West-2) 0)
      (decrease (holdsOn s-p2) 1)
      (decrease (holdsBy t-t2 s-p2) 1)))
  (:event exitsStation_t-t1_i-1-East
    :parameters ()
    :precondition (and (trainInItinerary t-t1 i-1-East leaves) (>= (time) (+ (reservedAt t-t1) 30)))
    :effect (and
      (not (trainInItinerary t-t1 i-1-East leaves))
      (not (trainHasStopped t-t1))
      (trainHasFinished t-t1)
      (assign (reservedAt t-t1) 0)
      (assign (enteredAt t-t1) 0)
      (decrease (weightInStation) 1)
      (decrease (holdsOn s-e-line1) 1)
      (decrease (holdsBy t-t1 s-e-line1) 1)))
  (:event exitsStation_t-t1_i-2-East
    :parameters ()
    :precondition (and (trainInItinerary t-t1 i-2-East leaves) (>= (time) (+ (reservedAt t-t1) 35)))
    :effect (and
      (not (trainInItinerary t-t1 i-2-East leaves))
      (not (trainHasStopped t-t1))
      (trainHasFinished t-t1)
      (assign (reservedAt t-t1) 0)
      (assign (enteredAt t-t1) 0)
      (decrease (weightInStation) 1)
      (decrease (holdsOn s-e-line1) 1)
      (decrease (holdsBy t-t1 s-e-line1) 1)))
  (:event exitsStation_t-t2_i-1-East
    :parameters ()
    :precondition (and (trainInItinerary t-t2 i-1-East leaves) (>= (time) (+ (reservedAt t-t2) 30)))
    :effect (and
      (not (trainInItinerary t-t2 i-1-East leaves))
      (not (trainHasStopped t-t2))
      (trainHasFinished t-t2)
      (assign (reservedAt t-t2) 0)
      (assign (enteredAt t-t2) 0)
      (decrease (weightInStation) 1)
      (decrease (holdsOn s-e-line1) 1)
      (decrease (holdsBy t-t2 s-e-line1) 1)))
  (:event exitsStation_t-t2_i-2-East
    :parameters ()
    :precondition (and (trainInItinerary t-t2 i-2-East leaves) (>= (time) (+ (reservedAt t-t2) 35)))
    :effect (and
      (not (trainInItinerary t-t2 i-2-East leaves))
      (not (trainHasStopped t-t2))
      (trainHasFinished t-t2)
      (assign (reservedAt t-t2) 0)
      (assign (enteredAt t-t2) 0)
      (decrease (weightInStation) 1)
      (decrease (holdsOn s-e-line1) 1)
      (decrease (holdsBy t-t2 s-e-line1) 1)))
  (:event beginStop_t-t1_i-West-1_p-1
    :parameters ()
    :precondition (and (trainInItinerary t-t1 i-West-1 p-1) (>= (time) (+ (reservedAt t-t1) 55)))
    :effect (and
      (not (trainInItinerary t-t1 i-West-1 p-1))
      (trainIsStopping t-t1 i-West-1 p-1)
      (assign (stoppedAt t-t1) (time))
      (increase (totalCost) 0)))
  (:event beginStop_t-t1_i-West-2_p-2
    :parameters ()
    :precondition (and (trainInItinerary t-t1 i-West-2 p-2) (>= (time) (+ (reservedAt t-t1) 60)))
    :effect (and
      (not (trainInItinerary t-t1 i-West-2 p-2))
      (trainIsStopping t-t1 i-West-2 p-2)
      (assign (stoppedAt t-t1) (time))
      (increase (totalCost) 60)))
  (:event beginStop_t-t2_i-West-1_p-1
    :parameters ()
    :precondition (and (trainInItinerary t-t2 i-West-1 p-1) (>= (time) (+ (reservedAt t-t2) 55)))
    :effect (and
      (not (trainInItinerary t-t2 i-West-1 p-1))
      (trainIsStopping t-t2 i-West-1 p-1)
      (assign (stoppedAt t-t2) (time))
      (increase (totalCost) 0)))
  (:event beginStop_t-t2_i-West-2_p-2
    :parameters ()
    :precondition (and (trainInItinerary t-t2 i-West-2 p-2) (>= (time) (+ (reservedAt t-t2) 60)))
    :effect (and
      (not (trainInItinerary t-t2 i-West-2 p-2))
      (trainIsStopping t-t2 i-West-2 p-2)
      (assign (stoppedAt t-t2) (time))
      (increase (totalCost) 60)))
  (:event endStop_t-t1_i-West-1_p-1
    :parameters ()
    :precondition (and
      (trainIsStopping t-t1 i-West-1 p-1)
      (>= (time) (+ (reservedAt t-t1) 85))
      (>= (time) 29460))
    :effect (and
      (not (trainIsStopping t-t1 i-West-1 p-1))
      (trainHasStopped t-t1)
      (trainIsAtPlatform t-t1 p-1)
      (trainHasCompletedItinerary t-t1 i-West-1)
      (assign (reservedAt t-t1) 0)))
  (:event endStop_t-t1_i-West-2_p-2
    :parameters ()
    :precondition (and
      (trainIsStopping t-t1 i-West-2 p-2)
      (>= (time) (+ (reservedAt t-t1) 90))
      (>= (time) 29460))
    :effect (and
      (not (trainIsStopping t-t1 i-West-2 p-2))
      (trainHasStopped t-t1)
      (trainIsAtPlatform t-t1 p-2)
      (trainHasCompletedItinerary t-t1 i-West-2)
      (assign (reservedAt t-t1) 0)))
  (:event endStop_t-t2_i-West-1_p-1
    :parameters ()
    :precondition (and
      (trainIsStopping t-t2 i-West-1 p-1)
      (>= (time) (+ (reservedAt t-t2) 85))
      (>= (time) 33060))
    :effect (and
      (not (trainIsStopping t-t2 i-West-1 p-1))
      (trainHasStopped t-t2)
      (trainIsAtPlatform t-t2 p-1)
      (trainHasCompletedItinerary t-t2 i-West-1)
      (assign (reservedAt t-t2) 0)))
  (:event endStop_t-t2_i-West-2_p-2
    :parameters ()
    :precondition (and
      (trainIsStopping t-t2 i-West-2 p-2)
      (>= (time) (+ (reservedAt t-t2) 90))
      (>= (time) 33060))
    :effect (and
      (not (trainIsStopping t-t2 i-West-2 p-2))
      (trainHasStopped t-t2)
      (trainIsAtPlatform t-t2 p-2)
      (trainHasCompletedItinerary t-t2 i-West-2)
      (assign (reservedAt t-t2) 0)))
  (:process incrementTime
    :parameters ()
    :precondition (>= 1 0)
    :effect (and (increase (time) (* #t 1)) (increase (totalCost) (* #t (weightInStation))))))
