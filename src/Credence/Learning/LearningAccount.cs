namespace Credence.Learning;

/// <summary>Says what was learned from a history, and what deserves a look.</summary>
/// <param name="history">The records.</param>
/// <param name="model">Their model, which has been applied to every stop.</param>
/// <param name="learned">The result.</param>
internal sealed class LearningAccount(History history, HistoryModel model, Problem learned)
{
    private const int MostOutliersNamed = 10;
    private const int FewRecords = 30;
    private const int FewDays = 5;

    private static readonly (Basis Basis, string Words)[] Bases =
    [
        (Basis.Order, "today's order times the ratio on record"),
        (Basis.OwnRecords, "their own records"),
        (Basis.GivenFigure, "the problem's figure with the others' spread"),
        (Basis.OtherStops, "the other stops' records"),
        (Basis.Given, "the problem as it is"),
    ];

    private readonly int days = history.Days.Take(history.Count).Distinct().Count();

    private IEnumerable<MeasureModel> Measures => model.AtStops.Append(model.Drives).OfType<MeasureModel>();

    public LearnedProblem Give()
    {
        string[] unmatched =
            [.. model.RecordedIds.Where(id => (learned.FindStop(id) ?? learned.FindDepot(id)) is null)];
        Outlier[] outliers = [.. Measures.SelectMany(OutliersOf)];
        return new LearnedProblem(learned)
        {
            Notes = [.. Notes(unmatched, outliers)],
            Warnings = [.. Warnings(unmatched, outliers)],
            UnmatchedIds = [.. unmatched],
            Outliers = [.. outliers],
        };
    }

    private static string Count(int count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static string Named(Outlier[] outliers) => string.Join("; ", outliers.Take(MostOutliersNamed))
        + (outliers.Length > MostOutliersNamed ? $"; and {Count(outliers.Length - MostOutliersNamed, "other")}" : "");

    private static string Range(Estimate ratio) =>
        FormattableString.Invariant($"{ratio.Likely:0.00} times")
        + FormattableString.Invariant($" what was planned, and {ratio.At(0.05):0.00} to {ratio.At(0.95):0.00}")
        + " times in 9 cases of 10";

    private IEnumerable<string> Notes(string[] unmatched, Outlier[] outliers)
    {
        yield return $"Learned from {Count(history.Count, "record")} of {Count(days, "day")}, "
            + FormattableString.Invariant(
                $"{history.DateOf(0):yyyy-MM-dd} to {history.DateOf(history.Count - 1):yyyy-MM-dd}.");
        foreach (MeasureModel measure in Measures)
        {
            yield return Describe(measure);
        }

        if (model.AtStops.Any(each => each.Measure.IsLoad)
            && Enumerable.Range(0, history.Count).Count(history.IsRepeat) is > 0 and int repeats)
        {
            yield return $"Loads with the same date and id were added up, which joined {Count(repeats, "record")}.";
        }

        if (unmatched.Length > 0)
        {
            yield return $"{Count(unmatched.Length, "id")} matched no stop, and only showed how stops vary: "
                + $"{Wording.List(unmatched)}.";
        }

        if (Array.FindAll(outliers, outlier => !outlier.IsCapped) is [_, ..] mild)
        {
            yield return $"{Count(mild.Length, "outlier")}, learned from as recorded: {Named(mild)}.";
        }
    }

    private string Describe(MeasureModel measure)
    {
        string name = measure.Measure.ToString();
        SeriesModel series = model.MainSeries(measure);
        IEnumerable<string> sources =
            from each in Bases
            let stops = model.Uses(measure, each.Basis)
            where stops > 0
            select $"{Count(stops, "stop")} from {each.Words}";
        int? id = measure.Measure == Measure.Drive ? 0 : null;
        string ratio = series == measure.Ratios ? $"typically {Range(series.Next(id, 1, null))}" : "";
        return $"{char.ToUpperInvariant(name[0])}{name[1..]}, from {Count(measure.Count, "record")}: "
            + string.Join("; ", sources.Append(ratio).Where(part => part != ""))
            + FormattableString.Invariant($". A day's errors go together with correlation {series.Correlation:0.00}.");
    }

    private IEnumerable<string> Warnings(string[] unmatched, Outlier[] outliers)
    {
        if (unmatched.Length > 0 && !model.RecordedIds.Any(id => learned.FindStop(id) is not null))
        {
            yield return $"no id of the records is a stop of the problem; they have {Wording.List(unmatched.Take(3))} "
                + $"where it has {Wording.List(learned.Stops.Take(3).Select(stop => stop.Id))}. Spell them alike.";
        }

        if (days < FewDays || Measures.Any(measure => measure.Count < FewRecords))
        {
            yield return $"{Count(Measures.Min(measure => measure.Count), "record")} of {Count(days, "day")} cannot "
                + "show rare days, so the estimates lean on an assumed spread; add more records.";
        }

        if (Array.FindAll(outliers, outlier => outlier.IsCapped) is [_, ..] extreme)
        {
            yield return $"{Count(extreme.Length, "extreme outlier")}, kept but counted as less extreme; mend any "
                + $"that is a mistake: {Named(extreme)}.";
        }
    }

    private IEnumerable<Outlier> OutliersOf(MeasureModel measure)
    {
        SeriesModel series = model.MainSeries(measure);
        return
            from outlier in series.Outliers
            let row = outlier.Record.Row
            select new Outlier(history.DateOf(row), history.Ids[history.IdOf[row]], $"{measure.Measure}")
            {
                IsCapped = outlier.IsCapped,
                Value = measure.Values.Actual[row],
                Expected = outlier.Expected * (series == measure.Ratios ? measure.Values.Planned[row] : 1),
            };
    }
}
