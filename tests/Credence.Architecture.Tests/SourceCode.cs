using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Credence.Architecture.Tests;

/// <summary>Source files, compiled together just far enough to tell what each name refers to.</summary>
/// <param name="files">Their paths have forward slashes.</param>
/// <param name="globalUsings">The namespaces that project files import.</param>
internal sealed class SourceCode(IEnumerable<(string Path, string Text)> files, params string[] globalUsings)
{
    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks",
    ];

    private static readonly MetadataReference[] Framework =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly CSharpCompilation compilation = CSharpCompilation.Create(
        "all",
        files.Append((Path: "", Text: string.Concat(ImplicitUsings.Union(globalUsings).Select(GlobalUsing))))
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)),
        Framework);

    /// <summary>Which of a project's folders use which. Comments, and with them doc comments, do not count.</summary>
    /// <remarks>
    /// Types and extension methods are enough to find every cycle: any other member is reached through a type that
    /// some declaration on the way has named.
    /// </remarks>
    public FolderGraph FoldersOf(string project)
    {
        SyntaxTree[] trees = [.. compilation.SyntaxTrees.Where(IsInProject)];
        ILookup<string, string> declaredIn = trees
            .SelectMany(DeclaredNames, (tree, name) => (Name: name, Folder: FolderOf(tree)))
            .Distinct()
            .ToLookup(each => each.Name, each => each.Folder);

        FolderGraph graph = new(trees.Select(FolderOf));
        foreach (SyntaxTree tree in trees)
        {
            (SemanticModel model, string folder) = (compilation.GetSemanticModel(tree), FolderOf(tree));
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                // Binding is the slow part, so it is kept for names that could show something new.
                string text = name.Identifier.ValueText;
                if (declaredIn[text].Concat(declaredIn[$"{text}Attribute"]).Any(used => graph.IsNew(folder, used)))
                {
                    foreach (SyntaxTree declaration in Declarations(model.GetSymbolInfo(name)).Where(IsInProject))
                    {
                        graph.Add(folder, FolderOf(declaration), $"{Path.GetFileName(tree.FilePath)} names {text}");
                    }
                }
            }
        }

        return graph;

        bool IsInProject(SyntaxTree tree) => tree.FilePath.StartsWith($"{project}/", StringComparison.Ordinal);

        string FolderOf(SyntaxTree tree) =>
            Path.GetRelativePath(project, Path.GetDirectoryName(tree.FilePath)).Replace('\\', '/');
    }

    private static string GlobalUsing(string name) => $"global using {name};";

    private static IEnumerable<string> DeclaredNames(SyntaxTree tree) => tree.GetRoot()
        .DescendantNodes(node => node is not (BaseMethodDeclarationSyntax or BasePropertyDeclarationSyntax))
        .Select(node => node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.ValueText,
            DelegateDeclarationSyntax type => type.Identifier.ValueText,
            MethodDeclarationSyntax method when method.Parent is ExtensionBlockDeclarationSyntax
                || method.ParameterList.Parameters.Any(each => each.Modifiers.Any(SyntaxKind.ThisKeyword)) =>
                method.Identifier.ValueText,
            PropertyDeclarationSyntax { Parent: ExtensionBlockDeclarationSyntax } property =>
                property.Identifier.ValueText,
            _ => null,
        })
        .OfType<string>();

    /// <summary>Packages are not loaded, so a call that involves their types may have candidates only.</summary>
    private static IEnumerable<SyntaxTree> Declarations(SymbolInfo found) =>
        from symbol in found.Symbol is { } only ? [only] : found.CandidateSymbols
        where symbol is not INamespaceSymbol
        from location in symbol.Locations
        where location.IsInSource
        select location.SourceTree;
}
