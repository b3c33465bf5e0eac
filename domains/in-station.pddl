; In-station train dispatching, after Formica (2022) and Cardellini et al. (2021).
;
; The planner decides only which move starts when: entersStation, beginVoyage, beginsOverlap, and
; comesFromYard. Everything that follows a move is an event on one clock, read against a time stamp
; of the train. A track segment counts the holds on it, in all and by train: it is open to a train
; when every hold is that train's own, and a release takes away one hold and never another train's.
;
; Splits, joins and connections are all links: a train leaves its platform no earlier than some time
; after another has arrived at its own.
;
; An edited copy (--domain FILE) must keep the names and parameters of those four actions. A plan
; minimises totalCost. platform-toll.patch is an example of an edit.

(define (domain in-station)
  (:requirements :typing :adl :fluents :time)

  (:types
    train itinerary trackSeg entryPoint outage link halt - object
    platform - halt)                     ; a halt is how a move ends: at a platform, or one of:

  (:constants runsOn leaves - halt)

  (:predicates
    ; The station and the timetable. These never change.
    (connects ?from ?to - itinerary)                         ; one ends at the flag where the other starts
    (startsAtPlatform ?i - itinerary ?p - platform)
    (liesAtPlatform ?s - trackSeg ?p - platform)
    (mayRecur ?i - itinerary)                                ; it lies on a loop
    (mayReturnTo ?i - itinerary ?p - platform)               ; it ends at a platform that can be reached again
    (trainEntersFrom ?t - train ?e - entryPoint)
    (queuesBehind ?t ?ahead - train)
    (isOrigin ?t - train)
    (isDestination ?t - train)
    (mustStop ?t - train)
    (keepsPlatform ?t - train)                               ; it does not go to the yard
    (forms ?inbound ?outbound - train)                       ; a turnround
    (mayEnterBy ?t - train ?i - itinerary)
    (mayStartAt ?t - train ?p - platform)
    (mayFollow ?t - train ?from ?to - itinerary)
    (mayEnd ?t - train ?i - itinerary ?h - halt)
    (mayGiveWay ?t - train)
    (runsOver ?t - train ?i - itinerary ?s - trackSeg)       ; released on the way
    (clearsAtEnd ?t - train ?i - itinerary ?s - trackSeg)    ; released as the run ends, by the event that ends it
    (standsOn ?t - train ?i - itinerary ?s - trackSeg)       ; kept until the train moves on
    (needs ?t - train ?i - itinerary ?s - trackSeg)          ; any of the three
    (mustRunThrough ?t - train)                              ; a transit that is tied to some platforms
    (mayRunThrough ?t - train ?p - platform)
    (crosses ?t - train ?i - itinerary ?s - trackSeg)        ; a segment of one of those platforms
    (paysForLateArrival ?t - train)
    (keepsBuffer)
    ; Splits, joins, connections and cancellations.
    (linkFrom ?l - link ?t - train)
    (linkTo ?l - link ?t - train)
    (isBinding ?l - link)                                    ; else it may be broken, at its penalty
    (mayBreakLink ?t - train)
    (isPortion ?t - train)                                   ; a destination that splits or joins
    (takesStockOf ?t ?inbound - train)
    (isTakenAway ?inbound - train)                           ; else it stays for good
    (sharesPlatformWith ?inbound ?t - train)
    (leavesBefore ?t ?later - train)                         ; if both leave from one flag
    (leavesInOrder ?t - train)
    (mayCancel ?t - train)
    (isCancelledWith ?u ?t - train)                          ; the trains of its stock, and itself
    ; Disruptions.
    (covers ?o - outage ?s - trackSeg)
    (cuts ?o - outage ?i - itinerary)
    (hasOutage ?s - trackSeg)
    (isHeld ?t - train)
    (reservedBeforeNow ?t - train ?i - itinerary)
    (placedBeforeNow ?t - train)
    (leftBeforeNow ?t - train)

    ; Where each train is.
    (trainIsExpected ?t - train)
    (trainIsAtEntryPoint ?t - train)
    (trainIsDue ?t - train)
    (trainIsInYard ?t - train)
    (trainHasEnteredStation ?t - train)
    (trainReserves ?t - train ?i - itinerary)
    (trainInItinerary ?t - train ?i - itinerary ?h - halt)
    (trainMustClear ?t - train ?i - itinerary ?s - trackSeg)
    (trainHasCompletedItinerary ?t - train ?i - itinerary)
    (trainIsOverlapping ?t - train ?i - itinerary)
    (trainIsStopping ?t - train ?i - itinerary ?p - platform)
    (trainIsAtPlatform ?t - train ?p - platform)
    (trainHasStopped ?t - train)
    (trainStandsOn ?t - train ?s - trackSeg)                 ; an origin, before its voyage
    (trainGivesWay ?t - train)
    (trainHasUsed ?t - train ?i - itinerary)
    (trainHasPassed ?t - train ?p - platform)
    (trainHasFinished ?t - train)
    (trainHasCrossed ?t - train ?s - trackSeg)
    (trainHasDeparted ?t - train)
    (trainAwaitsStock ?t - train)
    (trainIsParked ?t - train ?i - itinerary)
    (trainHasBroughtStockTo ?t - train ?p - platform)
    (trainIsCancelled ?t - train)
    (linkIsPending ?l - link)
    (linkIsRunning ?l - link)
    (segmentIsInUse ?s - trackSeg)
    (segmentIsInBuffer ?s - trackSeg)
    (outageIsExpected ?o - outage)
    (outageInForce ?o - outage)
    (reservedSinceNow ?s - trackSeg))

  (:functions
    ; Given.
    (arrivalTime ?t - train)
    (departureTime ?t - train)
    (minDwell ?t - train)
    (weight ?t - train)
    (platformPenalty ?t - train ?p - platform)
    (timeToRunItinerary ?t - train ?i - itinerary)
    (segmentLiberationTime ?t - train ?i - itinerary ?s - trackSeg)
    (timeToOverlap)
    (now)
    (heldUntil ?t - train)
    (outageStart ?o - outage)
    (outageEnd ?o - outage)
    (reportedDelay ?t - train)
    (bookedArrival ?t - train)
    (lateArrivalRate ?t - train)
    (linkTime ?l - link)
    (linkPenalty ?l - link)
    (cancelCost ?t - train)
    (startTime)
    (bufferTime)
    (stockNumber ?t - train)
    (flagNumber ?i - itinerary)                              ; of the flag where it starts, from 1

    ; Changing. A time stamp goes back to 0 when it has served, so that equal situations are equal states.
    (time)
    (totalCost)
    (weightInStation)
    (holdsOn ?s - trackSeg)
    (holdsBy ?t - train ?s - trackSeg)                       ; its own, and those of stock that it may draw up to
    (bufferEnd ?s - trackSeg)
    (lastStockOn ?s - trackSeg)
    (linkOpensAt ?l - link)
    (leftFromFlag ?t - train)
    (reservedAt ?t - train)
    (overlapSince ?t - train ?i - itinerary)
    (readyAt ?t - train)
    (enteredAt ?t - train)                                   ; these two serve the search's maximum times
    (stoppedAt ?t - train)
    (breach))

  ; ---------------------------------------------------------------- Time and cost

  (:process incrementTime
    :parameters ()
    :precondition (and)
    :effect (and
      (increase (time) (* #t 1))
      (increase (totalCost) (* #t (weightInStation)))))

  (:event arrivesAtEntryPoint
    :parameters (?t - train ?e - entryPoint)
    :precondition (and (trainEntersFrom ?t ?e) (trainIsExpected ?t) (>= (time) (arrivalTime ?t)))
    :effect (and
      (not (trainIsExpected ?t))
      (trainIsAtEntryPoint ?t)
      (increase (weightInStation) (weight ?t))))

  (:event becomesDue
    :parameters (?t - train)
    :precondition (and (isOrigin ?t) (trainIsExpected ?t) (>= (time) (departureTime ?t)))
    :effect (and
      (not (trainIsExpected ?t))
      (trainIsDue ?t)
      (increase (weightInStation) (weight ?t))))

  ; ---------------------------------------------------------------- Moves

  (:action entersStation
    :parameters (?t - train ?i - itinerary ?h - halt)
    :precondition (and
      (trainIsAtEntryPoint ?t) (mayEnterBy ?t ?i) (mayEnd ?t ?i ?h)
      (imply (= ?h leaves) (not (mustStop ?t)))
      (forall (?ahead - train) (imply (queuesBehind ?t ?ahead) (trainHasEnteredStation ?ahead)))
      (imply (not (reservedBeforeNow ?t ?i)) (and
        (forall (?s - trackSeg) (imply (needs ?t ?i ?s) (= (holdsOn ?s) (holdsBy ?t ?s))))
        (imply (keepsBuffer) (forall (?s - trackSeg)
          (imply (and (needs ?t ?i ?s) (segmentIsInBuffer ?s)) (= (lastStockOn ?s) (stockNumber ?t)))))
        (imply (isHeld ?t) (>= (time) (heldUntil ?t)))
        (forall (?o - outage) (imply (cuts ?o ?i) (not (outageInForce ?o)))))))
    :effect (and
      (not (trainIsAtEntryPoint ?t))
      (trainHasEnteredStation ?t)
      (trainReserves ?t ?i)
      (trainInItinerary ?t ?i ?h)
      (assign (reservedAt ?t) (time))
      (assign (enteredAt ?t) (time))))

  (:action comesFromYard
    :parameters (?t - train ?p - platform)
    :precondition (and
      (trainIsInYard ?t) (mayStartAt ?t ?p)
      (imply (not (leftBeforeNow ?t)) (forall (?s - trackSeg) (imply (liesAtPlatform ?s ?p) (= (holdsOn ?s) 0))))
      (or (and (placedBeforeNow ?t) (< (time) (now)))
          (and (>= (time) (- (+ (departureTime ?t) (reportedDelay ?t)) (minDwell ?t)))
               (imply (keepsBuffer) (forall (?s - trackSeg) (imply (liesAtPlatform ?s ?p) (not (segmentIsInBuffer ?s)))))
               (imply (isHeld ?t) (>= (time) (now)))
               (forall (?o - outage ?s - trackSeg)
                 (imply (and (liesAtPlatform ?s ?p) (covers ?o ?s)) (not (outageInForce ?o)))))))
    :effect (and
      (not (trainIsInYard ?t))
      (trainIsAtPlatform ?t ?p)
      (assign (readyAt ?t) (+ (time) (minDwell ?t)))
      (forall (?s - trackSeg) (when (and (keepsBuffer) (liesAtPlatform ?s ?p))
        (and (segmentIsInUse ?s) (not (segmentIsInBuffer ?s)) (assign (lastStockOn ?s) (stockNumber ?t)))))
      (forall (?s - trackSeg) (when (liesAtPlatform ?s ?p) (and
        (trainStandsOn ?t ?s) (increase (holdsOn ?s) 1) (increase (holdsBy ?t ?s) 1))))
      (forall (?s - trackSeg)
        (when (and (liesAtPlatform ?s ?p) (hasOutage ?s) (>= (time) (now))) (reservedSinceNow ?s)))))

  (:action beginVoyage
    :parameters (?t - train ?p - platform ?i - itinerary ?h - halt)
    :precondition (and
      (trainIsDue ?t) (trainIsAtPlatform ?t ?p) (mayStartAt ?t ?p) (startsAtPlatform ?i ?p) (mayEnd ?t ?i ?h)
      (>= (time) (readyAt ?t))
      (forall (?l - link) (imply (and (linkTo ?l ?t) (isBinding ?l)) (not (linkIsPending ?l))))
      (forall (?later - train) (imply (leavesBefore ?t ?later) (not (= (leftFromFlag ?later) (flagNumber ?i)))))
      (imply (not (reservedBeforeNow ?t ?i)) (and
        (forall (?s - trackSeg) (imply (needs ?t ?i ?s) (= (holdsOn ?s) (holdsBy ?t ?s))))
        (imply (keepsBuffer) (forall (?s - trackSeg)
          (imply (and (needs ?t ?i ?s) (segmentIsInBuffer ?s)) (= (lastStockOn ?s) (stockNumber ?t)))))
        (imply (isHeld ?t) (>= (time) (heldUntil ?t)))
        (forall (?o - outage) (imply (cuts ?o ?i) (not (outageInForce ?o)))))))
    :effect (and
      (not (trainIsDue ?t))
      (forall (?q - platform) (when (mayStartAt ?t ?q) (not (trainIsAtPlatform ?t ?q))))
      (when (mayGiveWay ?t) (not (trainGivesWay ?t)))
      (trainHasEnteredStation ?t)
      (trainReserves ?t ?i)
      (trainInItinerary ?t ?i ?h)
      (assign (reservedAt ?t) (time))
      (assign (enteredAt ?t) (time))
      (assign (readyAt ?t) 0)
      (when (mayBreakLink ?t) (trainHasDeparted ?t))
      (when (leavesInOrder ?t) (assign (leftFromFlag ?t) (flagNumber ?i)))
      (increase (totalCost) (platformPenalty ?t ?p))))

  (:action beginsOverlap
    :parameters (?t - train ?from ?i - itinerary ?h - halt)
    :precondition (and
      (trainHasCompletedItinerary ?t ?from) (mayFollow ?t ?from ?i) (mayEnd ?t ?i ?h)
      ; After its stop a train may reverse: it goes on from any flag of the platform.
      (or (connects ?from ?i)
          (exists (?p - platform) (and (startsAtPlatform ?i ?p) (mayEnd ?t ?from ?p) (trainIsAtPlatform ?t ?p))))
      (imply (mayRecur ?i) (not (trainHasUsed ?t ?i)))
      ; It stops once, on its first arrival at that platform, and before it leaves.
      (forall (?p - platform) (imply (and (mayEnd ?t ?i ?p) (= ?p ?h))
        (and (not (trainHasStopped ?t)) (not (trainHasPassed ?t ?p)))))
      (imply (and (= ?h leaves) (mustStop ?t)) (trainHasStopped ?t))
      (imply (not (reservedBeforeNow ?t ?i)) (and
        (forall (?s - trackSeg) (imply (needs ?t ?i ?s) (= (holdsOn ?s) (holdsBy ?t ?s))))
        (imply (keepsBuffer) (forall (?s - trackSeg)
          (imply (and (needs ?t ?i ?s) (segmentIsInBuffer ?s)) (= (lastStockOn ?s) (stockNumber ?t)))))
        (imply (isHeld ?t) (>= (time) (heldUntil ?t)))
        (forall (?o - outage) (imply (cuts ?o ?i) (not (outageInForce ?o)))))))
    :effect (and
      (not (trainHasCompletedItinerary ?t ?from))
      (forall (?p - platform) (when (mayEnd ?t ?from ?p) (not (trainIsAtPlatform ?t ?p))))
      (when (not (mayGiveWay ?t)) (trainIsOverlapping ?t ?from))
      (when (and (mayGiveWay ?t) (not (trainGivesWay ?t))) (trainIsOverlapping ?t ?from))
      (when (mayGiveWay ?t) (not (trainGivesWay ?t)))
      (trainReserves ?t ?i)
      (trainInItinerary ?t ?i ?h)
      (assign (reservedAt ?t) (time))
      (assign (overlapSince ?t ?from) (time))
      (when (and (mayBreakLink ?t) (trainHasStopped ?t)) (trainHasDeparted ?t))
      (assign (stoppedAt ?t) 0)))

  ; ---------------------------------------------------------------- On the way

  (:event reservesItinerary
    :parameters (?t - train ?i - itinerary)
    :precondition (trainReserves ?t ?i)
    :effect (and
      (not (trainReserves ?t ?i))
      (when (mayRecur ?i) (trainHasUsed ?t ?i))
      (forall (?s - trackSeg) (when (crosses ?t ?i ?s) (trainHasCrossed ?t ?s)))
      (forall (?s - trackSeg) (when (and (keepsBuffer) (needs ?t ?i ?s))
        (and (segmentIsInUse ?s) (not (segmentIsInBuffer ?s)) (assign (lastStockOn ?s) (stockNumber ?t)))))
      (forall (?s - trackSeg) (when (needs ?t ?i ?s) (and (increase (holdsOn ?s) 1) (increase (holdsBy ?t ?s) 1))))
      (forall (?s - trackSeg) (when (runsOver ?t ?i ?s) (trainMustClear ?t ?i ?s)))
      (forall (?s - trackSeg)
        (when (and (hasOutage ?s) (needs ?t ?i ?s) (not (reservedBeforeNow ?t ?i))) (reservedSinceNow ?s)))))

  (:event completeTrackSeg
    :parameters (?t - train ?i - itinerary ?s - trackSeg)
    :precondition (and
      (trainMustClear ?t ?i ?s)
      (>= (time) (+ (reservedAt ?t) (segmentLiberationTime ?t ?i ?s))))
    :effect (and
      (not (trainMustClear ?t ?i ?s))
      (decrease (holdsOn ?s) 1)
      (decrease (holdsBy ?t ?s) 1)))

  (:event endsOverlap
    :parameters (?t - train ?i - itinerary)
    :precondition (and
      (trainIsOverlapping ?t ?i)
      (>= (time) (+ (overlapSince ?t ?i) (timeToOverlap))))
    :effect (and
      (not (trainIsOverlapping ?t ?i))
      (assign (overlapSince ?t ?i) 0)
      (forall (?s - trackSeg) (when (standsOn ?t ?i ?s) (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?t ?s) 1))))))

  (:event clearsPlatform
    :parameters (?t - train ?s - trackSeg)
    :precondition (and
      (trainStandsOn ?t ?s)
      (or (trainHasEnteredStation ?t) (and (mayGiveWay ?t) (trainGivesWay ?t))))
    :effect (and
      (not (trainStandsOn ?t ?s))
      (decrease (holdsOn ?s) 1)
      (decrease (holdsBy ?t ?s) 1)))

  (:event completesItinerary
    :parameters (?t - train ?i - itinerary)
    :precondition (and
      (trainInItinerary ?t ?i runsOn)
      (>= (time) (+ (reservedAt ?t) (timeToRunItinerary ?t ?i))))
    :effect (and
      (not (trainInItinerary ?t ?i runsOn))
      (forall (?s - trackSeg) (when (clearsAtEnd ?t ?i ?s) (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?t ?s) 1))))
      (trainHasCompletedItinerary ?t ?i)
      (assign (reservedAt ?t) 0)
      (forall (?p - platform) (when (mayReturnTo ?i ?p) (trainHasPassed ?t ?p)))))

  (:event exitsStation
    :parameters (?t - train ?i - itinerary)
    :precondition (and
      (trainInItinerary ?t ?i leaves)
      (imply (mustRunThrough ?t) (exists (?p - platform) (and (mayRunThrough ?t ?p)
        (forall (?s - trackSeg) (imply (liesAtPlatform ?s ?p) (trainHasCrossed ?t ?s))))))
      (>= (time) (+ (reservedAt ?t) (timeToRunItinerary ?t ?i))))
    :effect (and
      (not (trainInItinerary ?t ?i leaves))
      (forall (?s - trackSeg) (when (clearsAtEnd ?t ?i ?s) (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?t ?s) 1))))
      (not (trainHasStopped ?t))
      (trainHasFinished ?t)
      (assign (reservedAt ?t) 0)
      (assign (enteredAt ?t) 0)
      (decrease (weightInStation) (weight ?t))
      (forall (?s - trackSeg) (when (standsOn ?t ?i ?s) (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?t ?s) 1))))))

  ; ---------------------------------------------------------------- At the platform

  (:event beginStop
    :parameters (?t - train ?i - itinerary ?p - platform)
    :precondition (and
      (trainInItinerary ?t ?i ?p)
      (>= (time) (+ (reservedAt ?t) (timeToRunItinerary ?t ?i))))
    :effect (and
      (not (trainInItinerary ?t ?i ?p))
      (forall (?s - trackSeg) (when (clearsAtEnd ?t ?i ?s) (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?t ?s) 1))))
      (trainIsStopping ?t ?i ?p)
      (assign (stoppedAt ?t) (time))
      (when (and (paysForLateArrival ?t) (> (time) (bookedArrival ?t)))
        (increase (totalCost) (* (lateArrivalRate ?t) (- (time) (bookedArrival ?t)))))
      (forall (?l - link) (when (and (linkFrom ?l ?t) (linkIsPending ?l))
        (and (linkIsRunning ?l) (assign (linkOpensAt ?l) (+ (time) (linkTime ?l))))))
      (when (isPortion ?t) (and (trainIsParked ?t ?i) (trainHasBroughtStockTo ?t ?p)))
      (forall (?u - train ?s - trackSeg)
        (when (and (sharesPlatformWith ?t ?u) (standsOn ?t ?i ?s)) (increase (holdsBy ?u ?s) 1)))
      (increase (totalCost) (platformPenalty ?t ?p))))

  (:event endStop
    :parameters (?t - train ?i - itinerary ?p - platform)
    :precondition (and
      (trainIsStopping ?t ?i ?p) (mustStop ?t)
      (>= (time) (+ (reservedAt ?t) (timeToRunItinerary ?t ?i) (minDwell ?t)))
      (>= (time) (departureTime ?t))
      (forall (?l - link) (imply (and (linkTo ?l ?t) (isBinding ?l)) (not (linkIsPending ?l)))))
    :effect (and
      (not (trainIsStopping ?t ?i ?p))
      (trainHasStopped ?t)
      (trainIsAtPlatform ?t ?p)
      (trainHasCompletedItinerary ?t ?i)
      (assign (reservedAt ?t) 0)))

  (:event endsVoyage
    :parameters (?t - train ?i - itinerary ?p - platform)
    :precondition (and
      (trainIsStopping ?t ?i ?p) (isDestination ?t)
      (>= (time) (+ (reservedAt ?t) (timeToRunItinerary ?t ?i) (minDwell ?t))))
    :effect (and
      (not (trainIsStopping ?t ?i ?p))
      (trainHasFinished ?t)
      (assign (reservedAt ?t) 0)
      (assign (enteredAt ?t) 0)
      (assign (stoppedAt ?t) 0)
      (decrease (weightInStation) (weight ?t))
      (forall (?s - trackSeg) (when (and (standsOn ?t ?i ?s) (not (keepsPlatform ?t)))
        (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?t ?s) 1))))
      ; In a turnround the outbound train takes over the holds.
      (forall (?next - train) (when (forms ?t ?next) (and
        (trainIsAtPlatform ?next ?p)
        (forall (?s - trackSeg) (when (standsOn ?t ?i ?s)
          (and (trainStandsOn ?next ?s) (decrease (holdsBy ?t ?s) 1) (increase (holdsBy ?next ?s) 1)))))))))

  ; ---------------------------------------------------------------- Links and portions

  (:event opensLink
    :parameters (?l - link)
    :precondition (and (linkIsRunning ?l) (>= (time) (linkOpensAt ?l)))
    :effect (and (not (linkIsRunning ?l)) (not (linkIsPending ?l)) (assign (linkOpensAt ?l) 0)))

  (:event breaksLink
    :parameters (?l - link ?t - train)
    :precondition (and (linkTo ?l ?t) (trainHasDeparted ?t) (linkIsPending ?l))
    :effect (and
      (not (linkIsRunning ?l))
      (not (linkIsPending ?l))
      (assign (linkOpensAt ?l) 0)
      (increase (totalCost) (linkPenalty ?l))))

  (:event receivesStock
    :parameters (?t - train ?p - platform)
    :precondition (and
      (trainAwaitsStock ?t) (mayStartAt ?t ?p)
      (forall (?inbound - train) (imply (takesStockOf ?t ?inbound) (trainHasBroughtStockTo ?inbound ?p))))
    :effect (and (not (trainAwaitsStock ?t)) (trainIsAtPlatform ?t ?p)))

  ; A portion keeps its segments until the last train that it forms has started.
  (:event takesStockAway
    :parameters (?inbound - train ?i - itinerary)
    :precondition (and
      (trainIsParked ?inbound ?i) (isTakenAway ?inbound)
      (forall (?t - train) (imply (takesStockOf ?t ?inbound) (or (trainHasEnteredStation ?t) (trainGivesWay ?t)))))
    :effect (and
      (not (trainIsParked ?inbound ?i))
      (forall (?s - trackSeg)
        (when (standsOn ?inbound ?i ?s) (and (decrease (holdsOn ?s) 1) (decrease (holdsBy ?inbound ?s) 1))))
      (forall (?u - train ?s - trackSeg)
        (when (and (sharesPlatformWith ?inbound ?u) (standsOn ?inbound ?i ?s)) (decrease (holdsBy ?u ?s) 1)))))

  ; ---------------------------------------------------------------- Cancelling

  ; The decision is taken before any time passes, so a cancelled train costs its penalty and nothing else.
  (:action cancelsTrain
    :parameters (?t - train)
    :precondition (and
      (mayCancel ?t) (not (trainIsCancelled ?t)) (<= (time) (startTime))
      (forall (?u - train) (imply (isCancelledWith ?u ?t) (not (trainHasEnteredStation ?u)))))
    :effect (forall (?u - train) (when (isCancelledWith ?u ?t) (trainIsCancelled ?u))))

  (:event dropsOut
    :parameters (?t - train)
    :precondition (and (trainIsCancelled ?t) (not (trainHasFinished ?t)))
    :effect (and
      (trainHasFinished ?t)
      (not (trainIsExpected ?t))
      (not (trainIsInYard ?t))
      (not (trainIsAtEntryPoint ?t))
      (not (trainIsDue ?t))
      (when (not (trainIsExpected ?t)) (decrease (weightInStation) (weight ?t)))
      (forall (?l - link) (when (linkFrom ?l ?t) (not (linkIsPending ?l))))
      (increase (totalCost) (cancelCost ?t))))

  ; The train behind a cancelled one still waits for those that were ahead of it.
  (:event leavesQueue
    :parameters (?t - train)
    :precondition (and
      (trainIsCancelled ?t) (not (trainHasEnteredStation ?t))
      (forall (?ahead - train) (imply (queuesBehind ?t ?ahead) (trainHasEnteredStation ?ahead))))
    :effect (trainHasEnteredStation ?t))

  ; ---------------------------------------------------------------- The buffer between trains

  (:event beginsBuffer
    :parameters (?s - trackSeg)
    :precondition (and (segmentIsInUse ?s) (= (holdsOn ?s) 0))
    :effect (and (not (segmentIsInUse ?s)) (segmentIsInBuffer ?s) (assign (bufferEnd ?s) (+ (time) (bufferTime)))))

  (:event endsBuffer
    :parameters (?s - trackSeg)
    :precondition (and (segmentIsInBuffer ?s) (>= (time) (bufferEnd ?s)))
    :effect (and (not (segmentIsInBuffer ?s)) (assign (bufferEnd ?s) 0) (assign (lastStockOn ?s) 0)))

  ; ---------------------------------------------------------------- Rare cases

  ; Without an overlap, trains that wait for one another in a circle may all move at one instant.
  ; One of them gives up its track first, and must then move before any time passes.
  (:action givesWay
    :parameters (?t - train)
    :precondition (and
      (mayGiveWay ?t) (not (trainGivesWay ?t))
      (>= (time) (readyAt ?t))
      (imply (isHeld ?t) (or (< (time) (now)) (>= (time) (heldUntil ?t))))
      (or (trainIsDue ?t)
          (exists (?i ?j - itinerary) (and (mayFollow ?t ?i ?j) (trainHasCompletedItinerary ?t ?i)))))
    :effect (and
      (trainGivesWay ?t)
      (forall (?i ?j - itinerary)
        (when (and (mayFollow ?t ?i ?j) (trainHasCompletedItinerary ?t ?i)) (trainIsOverlapping ?t ?i)))))

  (:process lingersAfterGivingWay
    :parameters (?t - train)
    :precondition (trainGivesWay ?t)
    :effect (increase (breach) (* #t 1)))

  (:event beginsOutage
    :parameters (?o - outage)
    :precondition (and (outageIsExpected ?o) (>= (time) (outageStart ?o)))
    :effect (and (not (outageIsExpected ?o)) (outageInForce ?o)))

  (:event endsOutage
    :parameters (?o - outage)
    :precondition (and (outageInForce ?o) (>= (time) (outageEnd ?o)))
    :effect (not (outageInForce ?o)))

  ; The goal asks for no breach. A hold from before the disruption runs its course.
  (:process breachesOutage
    :parameters (?o - outage ?s - trackSeg)
    :precondition (and (covers ?o ?s) (outageInForce ?o) (reservedSinceNow ?s))
    :effect (increase (breach) (* #t (holdsOn ?s)))))
