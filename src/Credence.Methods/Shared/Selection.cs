using Credence.Common;

namespace Credence.Methods.Shared;

/// <summary>Random choices that favour the better.</summary>
internal static class Selection
{
    /// <summary>A position, with a chance in proportion to its weight; each alike if all weights are 0.</summary>
    public static int Roulette(ReadOnlySpan<double> weights, RandomNumberGenerator random)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }

        if (total <= 0)
        {
            return random.NextInt(weights.Length);
        }

        double left = random.NextDouble() * total;
        for (int position = 0; position < weights.Length; position++)
        {
            if ((left -= weights[position]) < 0)
            {
                return position;
            }
        }

        // Rounding can leave a little of the total.
        return weights.LastIndexOfAnyExcept(0);
    }

    /// <summary>
    /// A position in a list sorted best first. The best has the weight <paramref name="count"/>, the worst 1.
    /// </summary>
    public static int ByRank(int count, RandomNumberGenerator random)
    {
        // The k worst have k(k + 1)/2 tickets between them.
        int ticket = random.NextInt(count * (count + 1) / 2);
        return count - 1 - (int)((Math.Sqrt((8.0 * ticket) + 1) - 1) / 2);
    }
}
