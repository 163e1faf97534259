package org.matchlock.machine;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small whole languages for tests. */
final class Languages {
    private Languages() {}

    /** Expressions with heating and cooling, a store, loops, and an output cell that a rule of high priority drains. */
    static Semantics imperative() {
        Semantics semantics = new Semantics().declare("""
                Int < Exp
                Bool < Exp
                Id < Exp
                Int < KResult
                Bool < KResult
                plus Exp Exp : Exp
                less Exp Exp : Exp
                quot Exp Exp : Exp
                skip : Stmt
                assign Id Exp : Stmt
                print Exp : Stmt
                seq Stmt Stmt : Stmt
                if Exp Stmt Stmt : Stmt
                while Exp Stmt : Stmt
                assignHole Id : KItem
                printHole : KItem
                ifHole Stmt Stmt : KItem
                isKResult K : Bool function
                k K : KCell cell
                store Map : StoreCell cell
                out List : OutCell cell
                memory StoreCell OutCell : MemoryCell cell
                top KCell MemoryCell : TopCell cell
                """).equations("""
                isKResult(V:KResult) => true
                isKResult(Any:K) => false @200
                """);
        for (String operator : List.of("plus", "less", "quot")) {
            semantics.declare("%1$sLeft Exp : KItem\n%1$sRight Exp : KItem".formatted(operator));
            strict(semantics, operator + "(H:Exp, E:Exp)", operator + "Left(E:Exp)", "true");
            strict(semantics, operator + "(E:Exp, H:Exp)", operator + "Right(E:Exp)", "isKResult(E)");
        }
        strict(semantics, "assign(X:Id, H:Exp)", "assignHole(X:Id)", "true");
        strict(semantics, "print(H:Exp)", "printHole", "true");
        strict(semantics, "if(H:Exp, S:Stmt, T:Stmt)", "ifHole(S:Stmt, T:Stmt)", "true");
        return semantics.transitions("""
                [lookup] top(k(X:Id ~> R:K), memory(store(map(entry(X, V:KItem), M:Map)), O:OutCell)) => top(k(V ~> R), memory(store(map(entry(X, V), M)), O))
                [plus] top(k(plus(I:Int, J:Int) ~> R:K), M:MemoryCell) => top(k(add(I, J) ~> R), M)
                top(k(less(I:Int, J:Int) ~> R:K), M:MemoryCell) => top(k(lt(I, J) ~> R), M)
                [quot] top(k(quot(I:Int, J:Int) ~> R:K), M:MemoryCell) => top(k(div(I, J) ~> R), M) when not(eq(J, 0))
                top(k(skip ~> R:K), M:MemoryCell) => top(k(R), M)
                top(k(assign(X:Id, I:Int) ~> R:K), memory(store(M:Map), O:OutCell)) => top(k(R), memory(store(put(M, X, I)), O))
                top(k(print(I:Int) ~> R:K), memory(S:StoreCell, out(L:List))) => top(k(R), memory(S, out(list(L, item(I)))))
                top(C:KCell, memory(S:StoreCell, out(list(item(I:Int), item(J:Int), L:List)))) => top(C, memory(S, out(list(item(mod(add(mul(I, 31), J), 1009)), L)))) @20
                top(k(seq(S:Stmt, T:Stmt) ~> R:K), M:MemoryCell) => top(k(S ~> T ~> R), M)
                top(k(if(true, S:Stmt, T:Stmt) ~> R:K), M:MemoryCell) => top(k(S ~> R), M)
                top(k(if(false, S:Stmt, T:Stmt) ~> R:K), M:MemoryCell) => top(k(T ~> R), M)
                top(k(while(B:Exp, S:Stmt) ~> R:K), M:MemoryCell) => top(k(if(B, seq(S, while(B, S)), skip) ~> R), M)
                """);
    }

    private static void strict(Semantics semantics, String whole, String frozen, String condition) {
        semantics.transitions("""
                top(k(%1$s ~> R:K), M:MemoryCell) => top(k(H ~> %2$s ~> R), M) when and(%3$s, not(isKResult(H)))
                top(k(H:Exp ~> %2$s ~> R:K), M:MemoryCell) => top(k(%1$s ~> R), M) when isKResult(H)
                """.formatted(whole, frozen, condition));
    }

    static String program(String statement) {
        return "top(k(" + statement + "), memory(store(noMap), out(noList)))";
    }

    /** Threads that each read a shared counter and write it back plus one. */
    static Semantics racing() {
        return new Semantics()
                .declare("""
                        load : Code
                        store Int : Code
                        id Int : IdCell cell
                        thread IdCell Code : ThreadCell cell
                        """)
                .cellMap("Threads", "IdCell", "ThreadCell")
                .declare("top Threads Int : TopCell cell")
                .transitions("""
                        [load] top(allThreads(oneThreads(I:IdCell, thread(I, load)), T:Threads), N:Int) => top(allThreads(oneThreads(I, thread(I, store(add(N, 1)))), T), N)
                        [store] top(allThreads(oneThreads(I:IdCell, thread(I, store(V:Int))), T:Threads), N:Int) => top(T, V)
                        """);
    }

    static String threads(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "oneThreads(id(%1$d), thread(id(%1$d), load))".formatted(i))
                .collect(Collectors.joining(", ", "top(allThreads(noThreads, ", "), 0)"));
    }
}
