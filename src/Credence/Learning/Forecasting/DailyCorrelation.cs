using Credence.Risk;

namespace Credence.Learning;

/// <summary>Finds how far the errors of one day go together.</summary>
internal static class DailyCorrelation
{
    /// <summary>A few days cannot show that there is none, so they are blended with so many of a guess.</summary>
    private const double PriorDays = 2;
    private const double Assumed = 0.15;

    /// <summary>The intraclass correlation of the errors' normal scores, which is that of a Gaussian copula.</summary>
    /// <param name="errors">In the order of their days.</param>
    /// <param name="days">By error.</param>
    public static double Of(double[] errors, int[] days)
    {
        double[] scores = NormalScores(errors);
        (double between, double within, double squaredSizes, int groups, int shared) = (0, 0, 0, 0, 0);
        for (int start = 0, end; start < scores.Length; start = end, groups++)
        {
            (double sum, double squares) = (0, 0);
            for (end = start; end < scores.Length && days[end] == days[start]; end++)
            {
                (sum, squares) = (sum + scores[end], squares + (scores[end] * scores[end]));
            }

            double size = end - start;
            between += sum * sum / size;
            within += squares - (sum * sum / size);
            squaredSizes += size * size;
            shared += size > 1 ? 1 : 0;
        }

        if (shared < 2)
        {
            return Assumed;
        }

        (between, within) = (between / (groups - 1), within / (scores.Length - groups));
        double typicalSize = (scores.Length - (squaredSizes / scores.Length)) / (groups - 1);
        double total = between + ((typicalSize - 1) * within);
        double found = total > 1e-9 ? Math.Clamp((between - within) / total, 0, 1) : 0;
        return double.Lerp(Assumed, found, (shared - 1) / (shared - 1 + PriorDays));
    }

    /// <summary>Equal errors get one score, or their order would pass for a likeness within days.</summary>
    private static double[] NormalScores(double[] errors)
    {
        (double[] sorted, int[] order) = ([.. errors], [.. Enumerable.Range(0, errors.Length)]);
        Array.Sort(sorted, order);
        double[] scores = new double[errors.Length];
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            for (end = start; end < sorted.Length && sorted[end] - sorted[start] < 1e-9;)
            {
                end++;
            }

            double score = -Normal.Deviate((start + end) / 2.0 / sorted.Length);
            foreach (int index in order.AsSpan(start..end))
            {
                scores[index] = score;
            }
        }

        return scores;
    }
}
