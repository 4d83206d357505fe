using System.Globalization;
using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Summary;

/// <summary>A backtest as a table of promised against achieved, and a verdict on each promise.</summary>
internal static class BacktestSummary
{
    public static void Write(TextBuilder text, Backtest backtest)
    {
        Problem problem = backtest.Averages.Plans[0].Problem;
        PlanSummary.WriteName(text, problem);
        text.Paragraph(
            $"{NumberFormat.Count(backtest.Dates.Count, backtest.Options.ByWeek ? "week" : "day")} from "
            + $"{backtest.Dates[0].ToString("O", CultureInfo.InvariantCulture)}, with "
            + $"{NumberFormat.Count(backtest.Visits, "visit")}. Each was planned from earlier records only, and "
            + "driven on what really happened.");
        text.Line();
        IEnumerable<BacktestOutcome> plain =
            backtest.Levels.Select(level => level.PaddedAsSafe).OfType<BacktestOutcome>().Prepend(backtest.Averages);
        Columns(problem).Write(text, [.. backtest.Levels, .. plain.DistinctBy(outcome => outcome.Padding)]);
        text.Paragraph(
            "Achieved: the lowest share among routes with no extra trip, routes with no overtime, and hard windows "
            + "met. Cost: as driven, with extra trips. Paddings were chosen in hindsight.",
            TextStyle.Dim);
        text.Line();
        foreach (BacktestOutcome level in backtest.Levels)
        {
            bool isBroken = level.Achieved.High < level.ServiceLevel;
            text.Paragraph(Verdict(level) + Comparison(level), isBroken ? TextStyle.Alert : TextStyle.Plain);
        }

        BacktestOutcome any = backtest.Levels[0];
        if (any.Windows.Total + any.Hours.Total > 0 && any.Plans[^1].Problem.Travel.Spread.Quantiles.Count == 0)
        {
            text.Paragraph("The records have no drives, so those were taken as exact; add drive and planned drive.");
        }
    }

    private static string Verdict(BacktestOutcome level)
    {
        (ObservedRate achieved, double promised) = (level.Achieved, level.ServiceLevel ?? 0);
        string verdict = achieved.Total == 0 ? "was not tested, as nothing could go wrong"
            : achieved.Share >= promised ? "was kept"
            : achieved.High >= promised ? "was missed, by no more than chance can explain"
            : "was broken";
        string tightest = level.Windows.Total > 0
            ? $" Each route's tightest window was met {NumberFormat.Chance(level.TightestWindows.Share)} of the time."
            : "";
        return $"The promise of {NumberFormat.Level(promised)} {verdict}.{tightest}";
    }

    private static string Comparison(BacktestOutcome level)
    {
        if (level.PaddedAsSafe is not { } padded)
        {
            return " No flat padding was as safe.";
        }

        double more = level.Cost > 0 ? (padded.Cost / level.Cost) - 1 : 0;
        string rival = padded.Padding > 0
            ? $"The cheapest flat padding that was as safe, {Percent(padded.Padding)},"
            : "Planning on averages was as safe, and";
        return $" {rival} cost "
            + $"{Math.Abs(100 * more).ToString("0.0", CultureInfo.InvariantCulture)}% {(more < 0 ? "less" : "more")}.";
    }

    private static string Percent(double? share) => $"{NumberFormat.Number(Math.Round(100 * (share ?? 0)))}%";

    private static TextTable<BacktestOutcome> Columns(Problem problem)
    {
        TextTable<BacktestOutcome> table = new();
        table.AddText("Planned by", each => each.ServiceLevel is { } level ? $"Level {NumberFormat.Level(level)}"
            : each.Padding > 0 ? $"Averages +{Percent(each.Padding)}"
            : "Averages");
        table.AddNumbers("Achieved", each => NumberFormat.Chance(each.Achieved.Share));
        table.AddNumbers(
            "95% interval",
            each => $"{NumberFormat.Chance(each.Achieved.Low)} to {NumberFormat.Chance(each.Achieved.High)}");
        table.AddNumbers("Routes", each => NumberFormat.Number(each.Routes));
        table.AddNumbers(Display.Distance(problem), each => NumberFormat.Distance(each.Distance));
        table.AddNumbers("Cost", each => NumberFormat.Cost(each.Cost));
        table.AddNumbers("Left out", each => each.LeftOut > 0 ? NumberFormat.Number(each.LeftOut) : null);
        return table;
    }
}
