; One cell is a list segment.
(set-logic QF_SHLS)
(set-info :source "written for the tests")
(declare-sort Ref 0)
(declare-datatypes ((Node 0)) (((node (next Ref)))))
(declare-heap (Ref Node))
(define-fun-rec ls ((in Ref) (out Ref)) Bool
  (or (and (= in out) (_ emp Ref Node))
      (exists ((u Ref)) (and (distinct in out) (sep (pto in (node u)) (ls u out))))))
(declare-const x Ref)
(declare-const y Ref)
(assert (and (distinct x y) (pto x (node y))))
(assert (not (ls x y)))
(check-sat)
