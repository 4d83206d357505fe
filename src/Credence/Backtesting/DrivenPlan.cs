namespace Credence.Backtesting;

/// <summary>A plan, and what became of it on the real day.</summary>
internal sealed class DrivenPlan(CheckedPlan plan)
{
    public CheckedPlan Plan => plan;

    public Tally Loads { get; } = new();

    public Tally Hours { get; } = new();

    public Tally Windows { get; } = new();

    public Tally TightestWindows { get; } = new();

    public double Distance { get; set; }

    public double ExtraDistance { get; set; }

    public double Cost { get; set; }

    /// <summary>Counts promises as they turn out.</summary>
    internal sealed class Tally
    {
        public (int Held, int Total, double Forecast) Counts { get; private set; }

        public void Add(bool held, double chance) =>
            Counts = (Counts.Held + (held ? 1 : 0), Counts.Total + 1, Counts.Forecast + chance);
    }
}
