using System.Globalization;

namespace Credence.Formats;

/// <summary>Writes a backtest's figures, for a file of their own or for the report.</summary>
internal static class BacktestJsonWriter
{
    public static void Write(Backtest backtest, TextWriter output) =>
        JsonWriter.Document(output, json => WriteMembers(json, backtest));

    public static void WriteMembers(JsonWriter json, Backtest backtest)
    {
        json.Member("every", backtest.Options.ByWeek ? "week" : "day").Member("visits", backtest.Visits);
        json.Key("dates").Names([.. backtest.Dates.Select(date => date.ToString("O", CultureInfo.InvariantCulture))]);
        json.Key("levels").Objects(backtest.Levels, level => WriteOutcome(json, level), Layout.Lines);
        json.Key("averages").Object(Layout.Lines, () => WriteOutcome(json, backtest.Averages));
        json.Key("paddings").Objects(backtest.Paddings, padded => WriteOutcome(json, padded), Layout.Lines);
    }

    private static void WriteOutcome(JsonWriter json, BacktestOutcome outcome)
    {
        json.Member("serviceLevel", outcome.ServiceLevel).Member("padding", outcome.Padding);
        WriteRate(json, "achieved", outcome.Achieved);
        json.Member("routes", outcome.Routes)
            .Member("leftOut", outcome.LeftOut)
            .Member("distance", outcome.Distance)
            .Member("extraDistance", outcome.ExtraDistance)
            .Member("cost", outcome.Cost)
            .Member("paddingAsSafe", outcome.PaddedAsSafe?.Padding);
        WriteRate(json, "loads", outcome.Loads.Total > 0 ? outcome.Loads : null);
        WriteRate(json, "hours", outcome.Hours.Total > 0 ? outcome.Hours : null);
        WriteRate(json, "windows", outcome.Windows.Total > 0 ? outcome.Windows : null);
        WriteRate(json, "tightestWindows", outcome.Windows.Total > 0 ? outcome.TightestWindows : null);
    }

    private static void WriteRate(JsonWriter json, string key, ObservedRate? rate)
    {
        if (rate is not null)
        {
            json.Key(key).Object(Layout.Inline, () => json
                .Member("share", rate.Share)
                .Member("low", rate.Low)
                .Member("high", rate.High)
                .Member("held", rate.Held)
                .Member("total", rate.Total)
                .Member("forecast", rate.Forecast));
        }
    }
}
