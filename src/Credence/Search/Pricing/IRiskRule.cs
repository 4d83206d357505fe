using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>Forbids or prices tours by their chance of going wrong. Each thread has its own.</summary>
internal interface IRiskRule
{
    /// <summary>Whether <see cref="Toll"/> is exact, and the same at every position.</summary>
    bool IsDecidedByTotals { get; }

    /// <summary>
    /// What the risk of a tour that keeps every other rule adds to its cost; infinite if it is too risky.
    /// It also brings <see cref="Tour.Excess"/> up to date.
    /// </summary>
    double Surcharge(Tour tour);

    /// <summary>
    /// In constant time, about the least that a stop would add to the surcharge; infinite if it cannot join.
    /// </summary>
    double Toll(Tour tour, int stop);
}
