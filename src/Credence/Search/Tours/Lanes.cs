namespace Credence.Search.Tours;

/// <summary>
/// A tour again in single floats, one array a quantity, so that eight positions are screened at once.
/// Only the lanes that the problem's rules need are there.
/// </summary>
internal struct Lanes
{
    /// <summary>By index: the node's offset from the travel's origin.</summary>
    public float[] X, Y, Z;

    /// <summary>By position: the leg that an insertion there replaces.</summary>
    public float[] Price, Minutes;

    /// <summary>By position: the earliest departure on the leg, and the latest arrival at its far end.</summary>
    public float[] Ready, Due;

    /// <summary>As <see cref="Ready"/> and <see cref="Due"/>, if no stop were to be early or late at all.</summary>
    public float[] ReadyUnpenalised, DueUnpenalised;

    /// <summary>By position: how much more could be delivered or picked up there, in the first dimension.</summary>
    public float[] DeliveryRoom, PickupRoom;
}
