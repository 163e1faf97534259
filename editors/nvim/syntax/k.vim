" Highlighting for K definitions.
if exists("b:current_syntax") | finish | endif

syntax keyword kSentence module endmodule imports syntax configuration rule claim context alias requires ensures
syntax keyword kConstant true false
syntax match kNumber "\<\d\+\(\.\d\+\)\=\>"
syntax match kSign "::=\|=>\|\~>\||->\|\.\.\."
syntax match kCell "</\=\a[[:alnum:]_-]*>"
syntax region kString start=+"+ skip=+\\.+ end=+"+ oneline
syntax match kComment "//.*"
syntax region kComment start="/\*" end="\*/"

highlight default link kSentence Statement
highlight default link kConstant Constant
highlight default link kNumber Number
highlight default link kSign Operator
highlight default link kCell Tag
highlight default link kString String
highlight default link kComment Comment

let b:current_syntax = "k"
