@// Reflection for enumerations.
@def+ qualified(E, K) = E::K
@def+ int bit(int n) = 1 << n
@def+ string joined(E, VALUES) =
{
    @let string all = ""
    @for ((K, DOC) in VALUES)
    {
        @if (len(@str(all)) > 0) {@let all += "|"}
        @let all += @str(K)
    }
    @str(all)
}
@def+ reflect(E, BASE, VALUES) =
{
    @let int n = 0
    enum class E : BASE {
        @for ((K, DOC) in VALUES)
        {
            K = @(hex(bit(n)))
            @let n += 1
        } @between(,)
    };
    template <> struct Reflect<E> {
        static constexpr int count = n;
        static constexpr const char* names = @str(joined(E, VALUES));
        static const char* describe(E e) {
            switch (e) {
                @for ((K, DOC) in VALUES)
                {
                    case qualified(E, K): return @str(K) ": " DOC;
                }
            }
        }
        static bool parse(std::string_view s, E& e) {
            @for ((K, DOC) in VALUES)
            {
                if (s.size() == @(len(@str(K))) && s == @str(K)) { e = qualified(E, K); return true; }
            }
            return false;
        }
    };
}
