namespace Credence.Search.Routes;

/// <summary>
/// A route again in single floats, one array a quantity, so that eight positions are bounded at once.
/// Only the arrays that the problem's rules need are there.
/// </summary>
internal struct RouteVectors
{
    /// <summary>By index: the node's offset from the travel's origin.</summary>
    public float[] X, Y, Z;

    /// <summary>By position: the leg that an insertion there replaces.</summary>
    public float[] Distance, Minutes;

    /// <summary>By position: the earliest departure on the leg, and the latest arrival at its far end.</summary>
    public float[] Ready, Due;

    /// <summary>By position: how much more could be delivered or picked up there, in the first dimension.</summary>
    public float[] DeliveryRoom, PickupRoom;
}
