// Templates for cells with a `stream` attribute. The compiler copies the contents and the [stream] rules of each into
// the user's cell, so no definition imports these modules. $IO is "on" when the streams are connected.

// The cell holds the items read so far, then the text not yet used, $IO, and the file.
// A rule that waits for an item puts #parseInput(sort, delimiters) in front.
module STDIN-STREAM
  imports BOOL
  imports INT
  imports K-IO
  imports K-REFLECTION
  imports LIST

  configuration <stdin> ListItem(#buffer($STDIN:String)) ListItem($IO:String) ListItem(#istream(#stdin)) </stdin>

  rule <stdin>
         ListItem(#parseInput(_, Ends))
         ListItem(#buffer(Text:String => Text ~> #getc(File)))
         ListItem("on")
         ListItem(#istream(File))
       </stdin>
    requires findChar(Text, Ends, 0) <Int 0 [stream, priority(200)]

  rule <stdin> ListItem(_) ListItem(#buffer(Text:String ~> Code:Int => Text +String chrChar(Code))) ... </stdin> [stream]

  // The end of the input also ends the last item. A run that wants another gets stuck.
  rule <stdin> ListItem(_) ListItem(#buffer(Text:String ~> #EOF => Text +String "\n")) ... </stdin>
    requires Text =/=String "" [stream]

  // A string takes all the text that is waiting.
  rule <stdin> ListItem(#parseInput("String", Ends) => Text) ListItem(#buffer(Text:String => "")) ... </stdin>
    requires findChar(Text, Ends, 0) >=Int 0 [stream]

  // A number skips delimiters, and then takes the text up to the next one.
  rule <stdin>
         ListItem(#parseInput("Int", Ends))
         ListItem(#buffer(Text:String => substrString(Text, 1, lengthString(Text))))
         ...
       </stdin>
    requires findChar(Text, Ends, 0) ==Int 0 [stream]

  rule <stdin>
         ListItem(#parseInput("Int", Ends) => String2Int(substrString(Text, 0, findChar(Text, Ends, 0))))
         ListItem(#buffer(Text:String => substrString(Text, 1 +Int findChar(Text, Ends, 0), lengthString(Text))))
         ...
       </stdin>
    requires findChar(Text, Ends, 0) >Int 0 [stream]
endmodule

// The cell holds the file, $IO, the text not yet written, and then the items that rules have added.
module STDOUT-STREAM
  imports K-IO
  imports LIST
  imports STRING

  configuration <stdout> ListItem(#ostream(#stdout)) ListItem($IO:String) ListItem(#buffer("")) </stdout>

  rule <stdout>
         ListItem(#ostream(_)) ListItem(_)
         (ListItem(#buffer(Text:String)) ListItem(Item:String) => ListItem(#buffer(Text +String Item)))
         ...
       </stdout> [stream, priority(25)]

  rule <stdout>
         ListItem(#ostream(_)) ListItem(_)
         (ListItem(#buffer(Text:String)) ListItem(Item:Int) => ListItem(#buffer(Text +String Int2String(Item))))
         ...
       </stdout> [stream, priority(25)]

  rule <stdout>
         ListItem(#ostream(_)) ListItem(_)
         (ListItem(#buffer(Text:String)) ListItem(Item:Float) => ListItem(#buffer(Text +String Float2String(Item))))
         ...
       </stdout> [stream, priority(25)]

  // A successful #write yields .K, which leaves the buffer holding the empty string.
  rule <stdout>
         ListItem(#ostream(File)) ListItem("on")
         ListItem(#buffer(Text:String => #write(File, Text) ~> ""))
         ...
       </stdout>
    requires Text =/=String "" [stream, priority(30)]
endmodule
