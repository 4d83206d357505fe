using System.CommandLine;
using Credence.Formats;

namespace Credence.Bench.Calibration;

/// <summary>Backtests service levels on a real history at seeded places, or on seeded histories.</summary>
internal static class CalibrationCommand
{
    private const double WholesaleCapacity = 3_000;

    /// <summary>The trial of a wholesaler's regular customers, for which the manual gives figures.</summary>
    private static readonly BacktestOptions Wholesale =
        new() { ByWeek = true, From = new DateOnly(2011, 6, 6), MinRecords = 3, MaxMean = 600 };

    public static Command Create()
    {
        Option<string> file = new("--history")
        {
            Description = "Online Retail summed to date, id and delivery; without it, the histories are seeded",
        };
        Option<string> kinds = new("--kinds")
        {
            Description = "The seeded histories",
            DefaultValueFactory = _ => string.Join(',', SyntheticHistories.Kinds),
        };
        Option<string> seeds = new("--seeds")
        {
            Description = "Of the places and the seeded histories",
            DefaultValueFactory = _ => "1",
        };
        Command command = new("calibration", "Promised against achieved on past days, beside flat padding")
        {
            file,
            kinds,
            seeds,
        };
        command.SetAction(parsed =>
        {
            Table table = new(
                "history", "promised", "achieved", "95% interval", "forecast", "routes", "padding as safe",
                "distance ÷ padded", "cost ÷ padded", "on averages");
            string? path = parsed.GetValue(file);
            foreach (string kind in path is null ? parsed.GetRequiredValue(kinds).Split(',') : ["wholesale"])
            {
                foreach (int seed in Numbers.Positive<int>(parsed.GetRequiredValue(seeds), "--seeds"))
                {
                    Rows(table, $"{kind} {seed}", path is null ? Seeded(kind, seed) : Real(path, seed));
                }
            }
        });
        return command;
    }

    private static Backtest Seeded(string kind, int seed)
    {
        (Problem problem, History history) = new SyntheticHistories(seed).Create(kind);
        return Backtester.Run(problem, history);
    }

    private static Backtest Real(string path, int seed)
    {
        SyntheticHistories places = new(seed);
        History history = HistoryFile.Read(path, places.Scattered([], WholesaleCapacity));
        return Backtester.Run(places.Scattered(history.Ids, WholesaleCapacity), history, Wholesale);
    }

    /// <summary>Most windows have time to spare, so the promise shows only at the tightest of each route.</summary>
    private static ObservedRate Binding(BacktestOutcome outcome) =>
        outcome.Windows.Total > 0 ? outcome.TightestWindows : outcome.Achieved;

    private static void Rows(Table table, string name, Backtest backtest)
    {
        foreach (BacktestOutcome level in backtest.Levels)
        {
            (ObservedRate rate, BacktestOutcome? padded) = (Binding(level), level.PaddedAsSafe);
            table.Row(
                name,
                $"{100 * level.ServiceLevel:F0}%",
                $"{100 * rate.Share:F1}%",
                $"{100 * rate.Low:F0}–{100 * rate.High:F0}%",
                $"{100 * rate.Forecast:F1}%",
                $"{level.Routes}",
                padded is null ? "none" : $"{100 * padded.Padding:F0}%",
                $"{level.Distance / padded?.Distance:F3}",
                $"{level.Cost / padded?.Cost:F3}",
                $"{100 * Binding(backtest.Averages).Share:F1}%");
        }
    }
}
