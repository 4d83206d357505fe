namespace Credence.Learning;

/// <summary>Puts a history's measures in a problem's terms.</summary>
internal static class RecordMatching
{
    /// <exception cref="InputException">A load's dimension is not one of the problem's.</exception>
    public static RecordedValues[] For(Problem problem, History history)
    {
        RecordedValues[] matched = [.. history.Values.Select(values => values.Measure.Kind switch
        {
            MeasureKind.Drive => values,
            MeasureKind.Service => WithoutWaiting(problem, history, values),
            _ => values with { Measure = values.Measure with { Dimension = DimensionIn(problem, values.Measure) } },
        })];
        return matched.CountBy(values => values.Measure).FirstOrDefault(each => each.Value > 1) is { Value: > 1 } twice
            ? throw new InputException(
                "history", $"the records give the {twice.Key} in more than one unit; give it in the problem's.")
            : matched;
    }

    private static string DimensionIn(Problem problem, Measure measure) => problem.Dimensions switch
    {
        [] => measure.Dimension,
        [string only] when only == "" || measure.Dimension == "" => only,
        var known => known.FirstOrDefault(name => name.Equals(measure.Dimension, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(
                "history",
                $"the records' \"{measure}\" is in none of the problem's dimensions; name one of "
                + $"{Wording.List(known)}, as in \"{measure with { Dimension = known[0] }}\"."),
    };

    /// <summary>A visit that spans the opening of its hard window waited for it, which was no service.</summary>
    private static RecordedValues WithoutWaiting(Problem problem, History history, RecordedValues values)
    {
        double[] opens = Array.ConvertAll(
            history.Ids, id => problem.FindStop(id) is { } stop ? problem.Stops[stop].EarliestBegin : 0);
        return values with
        {
            Actual = [.. values.Actual.Select((minutes, row) =>
                opens[history.IdOf[row]] - values.Planned[row] is > 0 and double wait && wait < minutes
                    ? minutes - wait
                    : minutes)],
        };
    }
}
