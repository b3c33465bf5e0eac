; One baker kneads, and one oven bakes while the power is on. Timed initial literals say when that is.
(define (domain bakery)
  (:requirements :typing :fluents :durative-actions :timed-initial-literals)
  (:types batch)
  (:predicates (mixed ?b - batch) (kneaded ?b - batch) (baked ?b - batch) (baker-free) (oven-free) (power-on))
  (:functions (baking-time ?b - batch))

  (:durative-action knead :parameters (?b - batch)
    :duration (= ?duration 4)
    :condition (and (at start (mixed ?b)) (at start (baker-free)))
    :effect (and (at start (not (mixed ?b))) (at start (not (baker-free)))
                 (at end (kneaded ?b)) (at end (baker-free))))

  (:durative-action bake :parameters (?b - batch)
    :duration (= ?duration (baking-time ?b))
    :condition (and (at start (kneaded ?b)) (at start (oven-free)) (over all (power-on)))
    :effect (and (at start (not (kneaded ?b))) (at start (not (oven-free)))
                 (at end (baked ?b)) (at end (oven-free)))))
