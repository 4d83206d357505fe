namespace Credence.Search.Routes;

/// <summary>A route's load in one dimension. The peaks are there only where the problem has pickups.</summary>
internal struct LoadSummary
{
    /// <summary>The load on leaving the depot.</summary>
    public double Delivered;

    /// <summary>By position: the highest load on that leg or an earlier one.</summary>
    public double[] PeaksBefore;

    /// <summary>By position: the highest load on that leg or a later one.</summary>
    public double[] PeaksAfter;
}
