; A cargo bike carries parcels up to a weight. Whatever is on board moves with it.
(define (domain courier)
  (:requirements :typing :fluents :negative-preconditions :conditional-effects)
  (:types parcel place)
  (:predicates (bike-at ?p - place) (lies-at ?x - parcel ?p - place) (on-board ?x - parcel) (road ?from ?to - place))
  (:functions (weight ?x - parcel) (cargo) (capacity) (length ?from ?to - place) (ridden))

  (:action load :parameters (?x - parcel ?p - place)
    :precondition (and (bike-at ?p) (lies-at ?x ?p) (not (on-board ?x)) (<= (+ (cargo) (weight ?x)) (capacity)))
    :effect (and (on-board ?x) (increase (cargo) (weight ?x))))

  (:action unload :parameters (?x - parcel)
    :precondition (on-board ?x)
    :effect (and (not (on-board ?x)) (decrease (cargo) (weight ?x))))

  (:action ride :parameters (?from ?to - place)
    :precondition (and (bike-at ?from) (road ?from ?to))
    :effect (and (bike-at ?to) (not (bike-at ?from)) (increase (ridden) (length ?from ?to))
                 (forall (?x - parcel)
                   (when (on-board ?x) (and (lies-at ?x ?to) (not (lies-at ?x ?from))))))))
