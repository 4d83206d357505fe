using System.Runtime.InteropServices;
using Credence.Common;
using Credence.Search.Routes;

namespace Credence.Search.Solutions;

/// <summary>The best that a solution has been. A new best copies only the routes changed since the last.</summary>
internal sealed class Incumbent(WorkingSolution solution)
{
    private readonly IndexSet changed = new();

    /// <summary>By route id: its nodes, or nothing if it is idle.</summary>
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
        for (int id = 0; id < solution.Fleet.RouteCount; id++)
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

    /// <summary>
    /// Puts the routes changed since the last record back as they were, as a step yet to be committed.
    /// </summary>
    public void Restore()
    {
        foreach (int id in changed.Members)
        {
            solution.Remove(solution.Fleet[id], 1, solution.Fleet[id].Count);
        }

        solution.LeaveRemovedUnassigned();
        foreach (int id in changed.Members)
        {
            if (id < nodes.Count && CollectionsMarshal.AsSpan(nodes[id]) is [int start, .. var stops, int end])
            {
                solution.Set(solution.Fleet[id], start, stops, end);
            }
        }
    }

    /// <summary>The best solution, set aside.</summary>
    public Solution ToSolution(int stopCount)
    {
        List<IndexedRoute> routes = [];
        bool[] served = new bool[stopCount];
        foreach ((int id, List<int> run) in nodes.Index().Where(entry => entry.Item.Count > 0))
        {
            routes.Add(solution.Fleet[id].ToIndexed(CollectionsMarshal.AsSpan(run), stopCount));
            Array.ForEach(routes[^1].Stops, stop => served[stop] = true);
        }

        return new Solution(routes, Array.FindAll(solution.OwnStops, stop => !served[stop]), Score);
    }

    /// <summary>Takes the solution as it is now, given that every change has been noted.</summary>
    public void Record()
    {
        while (nodes.Count < solution.Fleet.RouteCount)
        {
            nodes.Add([]);
        }

        foreach (int id in changed.Members)
        {
            WorkingRoute route = solution.Fleet[id];
            nodes[id].Clear();
            nodes[id].AddRange(route.Nodes.AsSpan(0, route.Count == 0 ? 0 : route.Count + 2));
        }

        changed.Clear();
        Score = solution.Score;
    }
}
