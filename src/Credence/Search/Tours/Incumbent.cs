using System.Runtime.InteropServices;

namespace Credence.Search.Tours;

/// <summary>The best that a solution has been. A new best copies only the tours changed since the last.</summary>
internal sealed class Incumbent(Solution solution)
{
    private readonly IndexSet changed = new();

    /// <summary>By tour id: its nodes, or nothing if it is idle.</summary>
    private readonly List<List<int>> nodes = [];

    public Score Score { get; private set; } = Score.Worst;

    /// <summary>Call before each commit.</summary>
    public void NoteChanges()
    {
        foreach (int id in solution.Touched.Members)
        {
            changed.Add(id);
        }
    }

    /// <summary>Takes the solution as it is now, whether or not it is better.</summary>
    public void Restart()
    {
        for (int id = 0; id < solution.Fleet.TourCount; id++)
        {
            changed.Add(id);
        }

        Record();
    }

    public void RecordIfBetter()
    {
        if (solution.Score.Beats(Score))
        {
            Record();
        }
    }

    /// <summary>The best solution, set aside, given every stop that it answers for.</summary>
    public Routing ToRouting(int[] inCare, int stopCount)
    {
        List<ResolvedRoute> routes = [];
        bool[] served = new bool[stopCount];
        foreach ((int id, List<int> run) in nodes.Index().Where(entry => entry.Item.Count > 0))
        {
            routes.Add(solution.Fleet[id].ToRoute(CollectionsMarshal.AsSpan(run), stopCount));
            Array.ForEach(routes[^1].Stops, stop => served[stop] = true);
        }

        return new Routing(routes, Array.FindAll(inCare, stop => !served[stop]), Score);
    }

    private void Record()
    {
        while (nodes.Count < solution.Fleet.TourCount)
        {
            nodes.Add([]);
        }

        foreach (int id in changed.Members)
        {
            Tour tour = solution.Fleet[id];
            nodes[id].Clear();
            nodes[id].AddRange(tour.Nodes.AsSpan(0, tour.Count == 0 ? 0 : tour.Count + 2));
        }

        changed.Clear();
        Score = solution.Score;
    }
}
