using System.Globalization;
using System.Numerics;

namespace Credence.Bench;

internal static class Numbers
{
    /// <summary>Reads an option such as <c>1,3,10</c>, into rising order and without repeats.</summary>
    public static T[] Positive<T>(string list, string option)
        where T : struct, INumber<T> =>
    [
        .. list.Split(',')
            .Select(word =>
                T.TryParse(word, CultureInfo.InvariantCulture, out T value) && T.IsFinite(value) && value > T.Zero
                    ? value
                    : throw new InputException(option, $"\"{word}\" will not do; give numbers above 0, like 1,3,10."))
            .Distinct()
            .Order(),
    ];

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
