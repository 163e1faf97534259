; A segment of 1000 cells ends in a cell. The entailment holds, so its negation is unsat.
(set-logic SHIDLIA)
(declare-sort Ref 0)
(declare-datatypes ((Node 0)) (((node (next Ref)))))
(declare-heap (Ref Node))

(define-fun-rec seg ((from Ref) (to Ref) (size Int)) Bool
  (or (and (= from to) (= size 0) (_ emp Ref Node))
      (exists ((second Ref))
        (and (> size 0) (sep (pto from (node second)) (seg second to (- size 1)))))))

(declare-const x Ref)
(declare-const y Ref)
(assert (seg x y 1000))
(assert (not (exists ((last Ref)) (sep (seg x last 999) (pto last (node y))))))
(check-sat)
