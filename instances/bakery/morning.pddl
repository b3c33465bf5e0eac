; The power is on from minute 10 to minute 60.
(define (problem morning) (:domain bakery)
  (:objects rolls rye - batch)
  (:init (mixed rolls) (mixed rye) (baker-free) (oven-free)
         (= (baking-time rolls) 12) (= (baking-time rye) 25)
         (at 10 (power-on)) (at 60 (not (power-on))))
  (:goal (and (baked rolls) (baked rye)))
  (:metric minimize (total-time)))
