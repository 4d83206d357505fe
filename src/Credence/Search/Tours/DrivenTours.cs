using System.Runtime.CompilerServices;

namespace Credence.Search.Tours;

/// <summary>
/// The tours that have stops, with their spare capacities side by side so that full ones are passed in bulk.
/// </summary>
internal sealed class DrivenTours
{
    private readonly IndexSet ids = new();

    public int Count => ids.Count;

    public ReadOnlySpan<int> Ids => ids.Members;

    /// <summary>In the order of <see cref="Ids"/>: the room for deliveries in the first dimension.</summary>
    public float[] Rooms { get; private set; } = Blocks.New<float>(Blocks.Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update(Tour tour)
    {
        if (tour.Count > 0)
        {
            if (!ids.Contains(tour.Id))
            {
                Add(tour.Id);
            }

            Rooms[ids.PlaceOf(tour.Id)] = (float)(tour.Vehicle.Capacity[0] - tour.Delivered[0]);
        }
        else if (ids.Contains(tour.Id))
        {
            Remove(tour.Id);
        }
    }

    private void Add(int id)
    {
        ids.Add(id);
        Rooms = Count + Blocks.Width > Rooms.Length ? [.. Rooms, .. Rooms] : Rooms;
    }

    private void Remove(int id)
    {
        Rooms[ids.PlaceOf(id)] = Rooms[Count - 1];
        ids.Remove(id);
        Rooms[Count] = 0;
    }
}
