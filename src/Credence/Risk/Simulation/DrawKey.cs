using Credence.Common;

namespace Credence.Risk;

/// <summary>Names a thing that is drawn, by ids, so that a stop keeps its days when others come or go.</summary>
internal readonly record struct DrawKey(ulong Bits)
{
    public static DrawKey Of(string kind) => default(DrawKey).And(kind);

    public DrawKey And(long part) => new(RandomNumberGenerator.Hash(Bits ^ (ulong)part));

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
