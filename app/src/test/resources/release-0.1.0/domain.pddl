; Boats pass a canal lock. Water runs through a sluice as the root of the difference in level (Torricelli's law).
; An event ends the flow when the levels meet, and only then can the gate on that side open.
(define (domain canal-lock)
  (:requirements :typing :fluents :time :negative-preconditions)
  (:types boat reach)
  (:predicates (moored ?b - boat ?r - reach) (inside ?b - boat) (occupied)
               (level-with ?r - reach) (gate-open ?r - reach) (sluice-open ?r - reach) (sealed))
  (:functions (water) (surface ?r - reach) (sluice-width))

  (:action open-gate :parameters (?r - reach)
    :precondition (and (sealed) (level-with ?r))
    :effect (and (gate-open ?r) (not (sealed))))

  (:action close-gate :parameters (?r - reach)
    :precondition (gate-open ?r)
    :effect (and (sealed) (not (gate-open ?r))))

  (:action enter :parameters (?b - boat ?r - reach)
    :precondition (and (moored ?b ?r) (gate-open ?r) (not (occupied)))
    :effect (and (inside ?b) (occupied) (not (moored ?b ?r))))

  (:action leave :parameters (?b - boat ?r - reach)
    :precondition (and (inside ?b) (gate-open ?r))
    :effect (and (moored ?b ?r) (not (inside ?b)) (not (occupied))))

  (:action open-sluice :parameters (?from ?to - reach)
    :precondition (and (sealed) (level-with ?from) (not (level-with ?to)))
    :effect (and (sluice-open ?to) (not (sealed)) (not (level-with ?from))))

  (:process fill :parameters (?r - reach)
    :precondition (and (sluice-open ?r) (< (water) (surface ?r)))
    :effect (increase (water) (* #t (* (sluice-width) (^ (- (surface ?r) (water)) 0.5)))))

  (:process drain :parameters (?r - reach)
    :precondition (and (sluice-open ?r) (> (water) (surface ?r)))
    :effect (decrease (water) (* #t (* (sluice-width) (^ (- (water) (surface ?r)) 0.5)))))

  (:event levels-meet :parameters (?r - reach)
    :precondition (and (sluice-open ?r) (<= (- (water) (surface ?r)) 0.1) (<= (- (surface ?r) (water)) 0.1))
    :effect (and (level-with ?r) (sealed) (not (sluice-open ?r)) (assign (water) (surface ?r)))))
