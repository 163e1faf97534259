// Text that grows at its end without being copied each time.

module STRING-BUFFER
  imports STRING-BUFFER-HOOKED
  imports STRING-BUFFER-IN-K
endmodule

module STRING-BUFFER-HOOKED [concrete]
  imports STRING
  imports private BASIC-K

  syntax StringBuffer [hook(BUFFER.StringBuffer)]
  syntax StringBuffer ::= ".StringBuffer"                   [function, total, hook(BUFFER.empty)]
                        | StringBuffer "+String" String     [function, total, hook(BUFFER.concat), avoid]
  syntax String       ::= StringBuffer2String(StringBuffer) [function, total, hook(BUFFER.toString)]
endmodule

// In proofs a buffer is simply its text.
module STRING-BUFFER-IN-K [symbolic]
  imports STRING
  imports private BASIC-K

  syntax StringBuffer ::= String
                        | ".StringBuffer"                   [function, total]
                        | StringBuffer "+String" String     [function, total, avoid]
  syntax String       ::= StringBuffer2String(StringBuffer) [function, total]

  rule StringBuffer2String(Text:String) => Text
  rule .StringBuffer => ""
  rule {Text:String +String Suffix:String}::StringBuffer => {Text +String Suffix}::String
endmodule
