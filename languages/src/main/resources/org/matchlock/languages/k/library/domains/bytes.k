// Immutable byte strings. An operation is undefined if a position or a byte value is out of range.

module BYTES-SYNTAX
  imports private STRING-SYNTAX

  // b"…" holds printable ASCII, the one-letter escapes and \xHH.
  syntax Bytes [hook(BYTES.Bytes)]
  syntax Bytes ::= r"b\\\"([ !#-\\[\\]-~]|\\\\([\\\"\\\\fnrt]|x[0-9A-Fa-f]{2}))*\\\"" [token]
endmodule

module BYTES-STRING-ENCODE [symbolic]
  imports BYTES-SYNTAX

  // The encodings are UTF-8, UTF-16BE, UTF-16LE, UTF-32BE and UTF-32LE.
  syntax Bytes  ::= encodeBytes(encoding: String, contents: String) [function, hook(BYTES.encodeBytes)]
  syntax String ::= decodeBytes(encoding: String, contents: Bytes)  [function, hook(BYTES.decodeBytes)]
endmodule

module BYTES-HOOKED
  imports BYTES-SYNTAX
  imports BYTES-STRING-ENCODE
  imports MINT-SYNTAX
  imports STRING-SYNTAX

  syntax Bytes ::= ".Bytes"             [function, total, hook(BYTES.empty)]
                 | Bytes "+Bytes" Bytes [function, total, hook(BYTES.concat), right]
                 | reverseBytes(Bytes)  [function, total, hook(BYTES.reverse)]

  syntax Int   ::= lengthBytes(Bytes) [function, total, hook(BYTES.length)]
                 | Bytes "[" Int "]"  [function, hook(BYTES.get)]
  syntax Bytes ::= Bytes "[" index: Int "<-" value: Int "]"                 [function, hook(BYTES.update)]
                 | substrBytes(Bytes, startIndex: Int, endIndex: Int)       [function, hook(BYTES.substr)]
                 | replaceAtBytes(dest: Bytes, index: Int, src: Bytes)      [function, hook(BYTES.replaceAt)]
                 | memsetBytes(dest: Bytes, index: Int, count: Int, v: Int) [function, hook(BYTES.memset)]
                 | padLeftBytes(Bytes, length: Int, value: Int)             [function, hook(BYTES.padLeft)]
                 | padRightBytes(Bytes, length: Int, value: Int)            [function, hook(BYTES.padRight)]

  // The same operations with machine integers, read as unsigned.
  syntax {Width} MInt{Width} ::= lengthBytes(Bytes)        [function, total, hook(BYTES.lengthMInt)]
                               | Bytes "[" MInt{Width} "]" [function, hook(BYTES.getMInt)]
  syntax {Width} Bytes
    ::= Bytes "[" index: MInt{Width} "<-" value: MInt{Width} "]"           [function, hook(BYTES.updateMInt)]
      | substrBytes(Bytes, startIndex: MInt{Width}, endIndex: MInt{Width}) [function, hook(BYTES.substrMInt)]
      | replaceAtBytes(dest: Bytes, index: MInt{Width}, src: Bytes)        [function, hook(BYTES.replaceAtMInt)]
      | padLeftBytes(Bytes, length: MInt{Width}, value: MInt{Width})       [function, hook(BYTES.padLeftMInt)]
      | padRightBytes(Bytes, length: MInt{Width}, value: MInt{Width})      [function, hook(BYTES.padRightMInt)]

  syntax Endianness ::= "BE" [symbol(bigEndianBytes)] | "LE" [symbol(littleEndianBytes)]
  syntax Signedness ::= "Signed" [symbol(signedBytes)] | "Unsigned" [symbol(unsignedBytes)]

  // With a length, the number is cut or sign-extended to fit. Without, it takes the fewest bytes that hold it.
  syntax Bytes
    ::= Int2Bytes(length: Int, Int, Endianness) [function, total, hook(BYTES.int2bytes)]
      | Int2Bytes(Int, Endianness, Signedness)  [function, hook(BYTES.int2shortestBytes), symbol(Int2BytesNoLen)]
  syntax Int ::= Bytes2Int(Bytes, Endianness, Signedness) [function, total, hook(BYTES.bytes2int)]

  syntax Bytes  ::= String2Bytes(String) [function, total, hook(BYTES.string2bytes)]
  syntax String ::= Bytes2String(Bytes)  [function, total, hook(BYTES.bytes2string)]
                  | Bytes2Hex(Bytes)     [function, total, hook(BYTES.bytes2hex)]
endmodule

module BYTES
  imports BYTES-HOOKED
  imports private INT
endmodule

// Other names for BYTES-HOOKED that definitions import.
module BYTES-CONCRETE [concrete]
  imports BYTES-HOOKED
endmodule

module BYTES-KORE
  imports BYTES-HOOKED
endmodule

module BYTES-SYMBOLIC-CEIL [symbolic]
  imports BYTES-HOOKED
endmodule
