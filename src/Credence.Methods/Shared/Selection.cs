using Credence.Search;

namespace Credence.Methods.Shared;

/// <summary>Random choices that favour the better.</summary>
internal static class Selection
{
    /// <summary>A position, with a chance in proportion to its weight; each alike if all weights are 0.</summary>
    public static int Roulette(ReadOnlySpan<double> weights, Dice dice)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight;
        }

        if (total <= 0)
        {
            return dice.Below(weights.Length);
        }

        double left = dice.Fraction() * total;
        for (int position = 0; position < weights.Length; position++)
        {
            if ((left -= weights[position]) < 0)
            {
                return position;
            }
        }

        // Rounding can leave a crumb of the total.
        return weights.LastIndexOfAnyExcept(0);
    }

    /// <summary>
    /// A position in a list sorted best first. The best has the weight <paramref name="count"/>, the worst 1.
    /// </summary>
    public static int ByRank(int count, Dice dice)
    {
        // The k worst have k(k + 1)/2 tickets between them.
        int ticket = dice.Below(count * (count + 1) / 2);
        return count - 1 - (int)((Math.Sqrt((8.0 * ticket) + 1) - 1) / 2);
    }
}
