using Credence.Risk;

namespace Credence.Tests.Risk;

public class PercentilesTests
{
    private static readonly Func<Random, double>[] Shapes =
    [
        random => random.NextDouble(),
        random => Math.Max(480, 470 + (random.NextDouble() * 15)), // Most runs wait for a window.
        random => random.Next(3),
        random => random.Next(500) == 0 ? 1e15 : random.NextDouble(), // An outlier crowds the rest into one bucket.
        random => Math.Pow(2, -random.Next(1070)),
        random => random.Next(9) * double.Epsilon,
        _ => 7,
    ];

    [Fact]
    public void They_are_what_sorting_gives()
    {
        Random random = new(1);
        Percentiles percentiles = new(5_000);
        foreach (int count in Enumerable.Range(1, 130).Concat([1_023, 1_025, 5_000]))
        {
            foreach (Func<Random, double> shape in Shapes)
            {
                double[] values = [.. Enumerable.Range(0, count).Select(_ => shape(random))];
                double[] sorted = [.. values.Order()];

                Assert.Equal((Nearest(0.05m), Nearest(0.5m), Nearest(0.95m)), percentiles.Of(values));

                double Nearest(decimal share) => sorted[(int)Math.Ceiling(share * count) - 1];
            }
        }
    }
}
