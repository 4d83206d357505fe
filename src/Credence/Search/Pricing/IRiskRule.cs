using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>Forbids or prices tours by their chance of going wrong. Each thread has its own.</summary>
internal interface IRiskRule
{
    /// <summary>
    /// Whether <see cref="Toll"/> is too rough for this position, so that an insertion must be tried.
    /// </summary>
    bool NeedsTrial(Tour tour, int position);

    /// <summary>
    /// What the risk of a tour that keeps every other rule adds to its cost; infinite if it is too risky.
    /// It also brings <see cref="Tour.Excess"/> up to date.
    /// </summary>
    double Surcharge(Tour tour);

    /// <summary>
    /// In constant time, about what a stop would add to the surcharge; infinite if it cannot join.
    /// </summary>
    double Toll(Tour tour, int stop);
}
