using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Search.Routes;

namespace Credence.Search.Solutions;

/// <summary>
/// The routes that have stops, with their spare capacities side by side so that full ones are passed in bulk.
/// </summary>
internal sealed class UsedRoutes
{
    private readonly IndexSet ids = new();

    public int Count => ids.Count;

    public ReadOnlySpan<int> Ids => ids.Members;

    /// <summary>In the order of <see cref="Ids"/>: the room for deliveries in the first dimension.</summary>
    public float[] SpareCapacities { get; private set; } = VectorArrays.New<float>(VectorArrays.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(WorkingRoute route)
    {
        if (route.Count > 0)
        {
            if (!ids.Contains(route.Id))
            {
                Add(route.Id);
            }

            SpareCapacities[ids.PlaceOf(route.Id)] = (float)(route.Vehicle.Capacity[0] - route.Load.Delivered);
        }
        else if (ids.Contains(route.Id))
        {
            Remove(route.Id);
        }
    }

    private void Add(int id)
    {
        ids.Add(id);
        SpareCapacities = Count + VectorArrays.Width > SpareCapacities.Length
            ? [.. SpareCapacities, .. SpareCapacities]
            : SpareCapacities;
    }

    private void Remove(int id)
    {
        SpareCapacities[ids.PlaceOf(id)] = SpareCapacities[Count - 1];
        ids.Remove(id);
        SpareCapacities[Count] = 0;
    }
}
