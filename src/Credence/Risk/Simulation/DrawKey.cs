namespace Credence.Risk;

/// <summary>Names a thing that is drawn, by ids, so that a stop keeps its days when others come or go.</summary>
internal readonly record struct DrawKey(ulong Bits)
{
    public static DrawKey Of(string kind) => default(DrawKey).And(kind);

    /// <summary>One step of SplitMix64, which is one-to-one and lets every bit stir every other.</summary>
    public DrawKey And(long part)
    {
        ulong bits = (Bits ^ (ulong)part) + 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return new DrawKey(bits ^ (bits >> 31));
    }

    /// <summary>Not <see cref="string.GetHashCode()"/>, which differs from one process to the next.</summary>
    public DrawKey And(string part)
    {
        DrawKey key = And(part.Length);
        foreach (char letter in part)
        {
            key = key.And(letter);
        }

        return key;
    }
}
