" Highlighting for Matchlock theories.
if exists("b:current_syntax") | finish | endif

syntax match mltSentence "^\s*\(include\|theory\|end\|import\|sort\|symbol\|function\|partial\|total\|predicate\|constructors\|data\|var\|notation\|inductive\|axiom\|claim\|proof\|qed\|model\)\ze\(\s\|$\)"
syntax keyword mltWord exists forall mu nu in ceil floor by not and or
syntax keyword mltConstant top bottom true false emp eps
syntax keyword mltSort Bool Nat Int Real Seq Set MultiSet Map Heap
syntax match mltNumber "\<\d\+\(\.\d\+\)\=\>"
syntax match mltSign "\\/\|/\\\|<->\||\=->\|:=\|!=\|\~\|\.\.\."
syntax region mltString start=+"+ skip=+\\.+ end=+"+ oneline
syntax match mltComment "//.*"
syntax region mltComment start="/\*" end="\*/"

highlight default link mltSentence Statement
highlight default link mltWord Keyword
highlight default link mltConstant Constant
highlight default link mltSort Type
highlight default link mltNumber Number
highlight default link mltSign Operator
highlight default link mltString String
highlight default link mltComment Comment

let b:current_syntax = "mlt"
