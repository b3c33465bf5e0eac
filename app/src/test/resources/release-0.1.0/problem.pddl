; One boat goes up and one comes down. Levels are in metres, time is in minutes.
(define (problem two-boats) (:domain canal-lock)
  (:objects heron otter - boat lower upper - reach)
  (:init (moored heron lower) (moored otter upper) (sealed) (level-with lower)
         (= (water) 0) (= (surface lower) 0) (= (surface upper) 3) (= (sluice-width) 0.4))
  (:goal (and (moored heron upper) (moored otter lower)))
  (:metric minimize (total-time)))
