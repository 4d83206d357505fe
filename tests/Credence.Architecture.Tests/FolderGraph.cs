namespace Credence.Architecture.Tests;

/// <summary>Which folders use which. A folder stands for its own files, without those of its subfolders.</summary>
internal sealed class FolderGraph(IEnumerable<string> folders)
{
    /// <summary>By folder, those that it uses, each with one example.</summary>
    private readonly Dictionary<string, Dictionary<string, string>> uses = folders.Distinct()
        .Order(StringComparer.Ordinal)
        .ToDictionary(folder => folder, _ => new Dictionary<string, string>());

    public bool IsNew(string user, string used) => user != used && !uses[user].ContainsKey(used);

    public void Add(string user, string used, string example)
    {
        if (IsNew(user, used))
        {
            uses[user][used] = example;
        }
    }

    /// <summary>From the bottom up, each using only those before it. What leads to a cycle is in none.</summary>
    public List<string[]> Layers()
    {
        List<string[]> layers = [];
        HashSet<string> below = [];
        while (uses.Keys.Except(below).Where(folder => below.IsSupersetOf(uses[folder].Keys)).ToArray()
            is [_, ..] layer)
        {
            layers.Add(layer);
            below.UnionWith(layer);
        }

        return layers;
    }

    /// <summary>The steps of one cycle, in words; none if there is no cycle.</summary>
    public string[] Cycle()
    {
        // Every folder without a layer uses another such, so a walk among them must come back on itself.
        string[] rest = [.. uses.Keys.Except(Layers().SelectMany(layer => layer))];
        List<string> path = [];
        string folder = rest.FirstOrDefault();
        for (; folder is not null && !path.Contains(folder); folder = Next(folder))
        {
            path.Add(folder);
        }

        return
        [
            .. path.SkipWhile(user => user != folder)
                .Select(user => $"{user} uses {Next(user)} ({uses[user][Next(user)]})"),
        ];

        string Next(string user) => rest.First(uses[user].ContainsKey);
    }
}
