namespace Credence;

/// <summary>When the real size of an estimated delivery comes to light.</summary>
public enum DeliveriesKnown
{
    /// <summary>At the depot, so that only what is wanted is loaded.</summary>
    AtLoading,

    /// <summary>At the stop, as with gas or bottled drinks: what it does not take stays aboard.</summary>
    OnArrival,
}
